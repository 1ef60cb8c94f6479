/** Formats that list the ones: alist, Matrix Market and shift tables. */
@NullMarked
package org.dmin.format.sparse;

import org.jspecify.annotations.NullMarked;
