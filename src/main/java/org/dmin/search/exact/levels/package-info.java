/** The Brouwer–Zimmermann engine: which levels to take, on which sets, and in which way. */
@NullMarked
package org.dmin.search.exact.levels;

import org.jspecify.annotations.NullMarked;
