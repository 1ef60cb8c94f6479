/** Weight distributions, by weighing all words of the code or its dual. */
@NullMarked
package org.dmin.search.exact.census;

import org.jspecify.annotations.NullMarked;
