/** Rows of cells: cells first, meaning second. */
@NullMarked
package org.dmin.format.grid;

import org.jspecify.annotations.NullMarked;
