package org.dmin.code;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.gf2.BitVector;

/** A code held as the user's checks. */
final class SparseForm implements Form {
  private final TannerGraph graph;
  private final SystematicForm systematic;

  SparseForm(TannerGraph graph) {
    this.graph = graph;
    SystematicForm whole = SystematicForm.ofParityCheck(graph.matrix());
    systematic =
        graph.length() == graph.positions()
            ? whole
            : SystematicForm.ofGenerator(
                whole
                    .generator()
                    .selectColumns(
                        IntStream.range(0, graph.length()).map(graph::positionOf).toArray()));
  }

  TannerGraph graph() {
    return graph;
  }

  @Override
  public int n() {
    return graph.length();
  }

  @Override
  public int k() {
    return systematic.k();
  }

  @Override
  public boolean contains(int[] support) {
    return systematic.contains(support);
  }

  @Override
  public boolean isKeptBy(IntUnaryOperator permutation) {
    return systematic.isKeptBy(permutation);
  }

  @Override
  public BitVector quickWord() {
    return systematic.quickWord();
  }

  @Override
  public SystematicForm systematic() {
    return systematic;
  }
}
