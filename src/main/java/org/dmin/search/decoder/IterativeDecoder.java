package org.dmin.search.decoder;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Rng;
import org.dmin.search.Finds;

/**
 * Belief propagation, then ordered statistics on its beliefs. The candidates are the zero word, the
 * hard decision re-encoded, and those of {@link SparseOsd}.
 */
public final class IterativeDecoder implements Decoder {
  /** Up to this length the elimination goes as deep as it must. */
  private static final int SHORT = 2048;

  private static final int DEPTH_IF_LONG = 512;

  /** How to decode. */
  public record Routine(CheckRule rule, Propagation.Flow flow, int rounds, int order) {}

  private final LinearCode code;
  private final TannerGraph graph;
  private final Routine routine;
  private final Propagation propagation;
  private final SparseOsd osd;
  private final Rng rng;
  private final BooleanSupplier running;
  private BitVector decision;

  /** The graph may be that of any checks of the code. */
  public IterativeDecoder(
      LinearCode code, FlatGraph flat, Routine routine, Rng rng, BooleanSupplier running) {
    this.code = code;
    graph = flat.graph;
    this.routine = routine;
    this.rng = rng;
    this.running = running;
    propagation = new Propagation(flat);
    osd =
        new SparseOsd(
            flat, code.logicals().orElse(null), graph.positions() <= SHORT ? SHORT : DEPTH_IF_LONG);
    decision = BitVector.ofPositions(code.n());
  }

  @Override
  public int decode(double[] received, Finds met) {
    Closest closest = new Closest(received, met);
    propagation.restart(routine.rule(), rng);
    for (int coordinate : closest.noisy) {
      propagation.addImpulse(graph.positionOf(coordinate), received[coordinate] + 1);
    }
    for (int round = 0; round < routine.rounds(); round++) {
      if (!running.getAsBoolean()) {
        return -1;
      }
      propagation.round(routine.flow());
    }
    decision = BitVector.ofPositions(code.n());
    met.count(osd.sweep(propagation.suspects(), routine.order(), closest));
    BitVector reencoded = osd.reencoded(propagation);
    if (code.isOutsideSubcode(reencoded)) {
      closest.add(reencoded);
    }
    return decision.weight();
  }

  @Override
  public Insight insight() {
    return new Insight(
        IntStream.range(0, code.n())
            .map(graph::positionOf)
            .mapToDouble(propagation::belief)
            .toArray(),
        graph.word(osd.informationPositions()),
        decision);
  }

  /** Keeps the closest candidate. As in {@link Osd}, a word costs its weight less its noise. */
  private final class Closest implements SparseOsd.Candidates {
    private final double[] y;
    private final int[] noisy;
    private final double slack;
    private final Finds met;
    private double leastCost;

    Closest(double[] y, Finds met) {
      this.y = y;
      this.met = met;
      noisy = IntStream.range(0, y.length).filter(c -> y[c] != -1).toArray();
      slack = Arrays.stream(noisy).mapToDouble(c -> Math.max(0, y[c] + 1)).sum();
    }

    @Override
    public int limit() {
      return (int) Math.max(met.limit(), Math.min(y.length, leastCost + slack));
    }

    @Override
    public void add(BitVector word) {
      met.add(word);
      double cost = word.weight();
      for (int coordinate : noisy) {
        cost -= word.get(coordinate) ? y[coordinate] + 1 : 0;
      }
      if (cost < leastCost) {
        leastCost = cost;
        decision = word;
      }
    }
  }
}
