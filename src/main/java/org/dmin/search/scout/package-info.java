/** The searches for light words that {@code auto} and the proofs call on. */
@NullMarked
package org.dmin.search.scout;

import org.jspecify.annotations.NullMarked;
