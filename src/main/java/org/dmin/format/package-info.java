/** What a reading is: its options, G or H, its result, and the choice of a reader. */
@NullMarked
package org.dmin.format;

import org.jspecify.annotations.NullMarked;
