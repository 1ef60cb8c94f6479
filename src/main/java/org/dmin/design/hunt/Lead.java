package org.dmin.design.hunt;

import org.dmin.code.LowerBound;
import org.jspecify.annotations.Nullable;

/**
 * A promising code, of any size.
 *
 * @param d the least weight that the screen saw, or else what its construction guarantees
 * @param known what its construction guarantees
 * @param breeding the run of the genetic algorithm that bred it
 */
public record Lead(
    String spec,
    DesignFamily family,
    int n,
    int k,
    int d,
    @Nullable LowerBound known,
    Hunt.@Nullable Breeding breeding) {

  Lead(String spec, DesignFamily family, int n, int k, int d) {
    this(spec, family, n, k, d, null, null);
  }
}
