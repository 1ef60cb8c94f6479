package org.dmin.design;

import java.util.List;
import org.dmin.code.bounds.SizeBounds;
import org.dmin.design.hunt.Hunt;
import org.jspecify.annotations.Nullable;

/**
 * How a design stands.
 *
 * @param candidates the best so far, the best first
 * @param climb each rise of the proven distance
 * @param tried the codes looked at
 * @param work the units done; the same request with this much work gives the same candidates
 * @param breeding the latest run of the genetic algorithm
 */
public record Standing(
    SizeBounds bounds,
    List<Candidate> candidates,
    List<Rise> climb,
    double seconds,
    long tried,
    long work,
    Hunt.@Nullable Breeding breeding) {

  /** The first candidate that was proven to reach a distance. */
  public record Rise(double seconds, int d, String spec) {}
}
