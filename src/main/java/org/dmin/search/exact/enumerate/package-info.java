/** A level by visiting each of its words: rectangles of sums, and the sieves for them. */
@NullMarked
package org.dmin.search.exact.enumerate;

import org.jspecify.annotations.NullMarked;
