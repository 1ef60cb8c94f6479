/** A level by collisions: windows that cover the columns, and joins that cover the rows. */
@NullMarked
package org.dmin.search.exact.collide;

import org.jspecify.annotations.NullMarked;
