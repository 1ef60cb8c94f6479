package org.dmin.search.decoder;

import java.util.Arrays;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.Rng;

/**
 * Belief propagation on the all-zero word with impulses. It ranks the positions by their beliefs
 * summed over the rounds: under an impulse the last round's swing too widely to go by.
 */
public final class Propagation {
  /** The order in which the checks speak. */
  public enum Flow {
    /** Layered: each check hears what those before it have just said. */
    FORWARD,
    /** Layered, from the last check to the first. */
    BACKWARD,
    /** All at once, from the beliefs of the round before. */
    FLOODING,
    /** Layered, forward and backward in turn, which runs along an accumulator both ways. */
    ALTERNATING
  }

  /** The width of the noise on the channel's beliefs, which breaks ties. More drowns the signal. */
  private static final double DITHER = 0.05;

  /** A stronger impulse drives all messages to their cap, where they no longer differ. */
  private static final double STRONGEST = 100;

  private final TannerGraph graph;
  private final FlatGraph.Lists checks;
  private final int[] said;
  private final int[] beliefs;
  private final int[] earlier;
  private final float[] sums;
  private final int[] order;
  private CheckRule rule = new CheckRule.MinSum(256);
  private int rounds;
  private int[] odd = new int[0];
  private int[] oddSaid = new int[0];

  public Propagation(FlatGraph flat) {
    graph = flat.graph;
    checks = flat.positionsOf;
    said = new int[flat.edges()];
    beliefs = new int[graph.positions()];
    earlier = new int[beliefs.length];
    sums = new float[beliefs.length];
    order = new int[beliefs.length];
  }

  /** Starts anew from the zero word as received with no impulse. */
  public void restart(CheckRule newRule, Rng rng) {
    rule = newRule;
    rounds = 0;
    odd = new int[0];
    Arrays.fill(said, 0);
    Arrays.fill(sums, 0);
    int channel = rule.channel();
    int width = (int) (DITHER * channel);
    for (int p = 0; p < beliefs.length; p++) {
      beliefs[p] = graph.isPunctured(p) ? 0 : channel - width / 2 + rng.nextInt(width + 1);
    }
  }

  public void addImpulse(int position, double amplitude) {
    beliefs[position] -= (int) (Math.clamp(amplitude, -STRONGEST, STRONGEST) * rule.channel());
  }

  /** Makes a position a certain 0, as if the code were shortened there. */
  public void freeze(int position) {
    beliefs[position] = 8 * CheckRule.CAP;
  }

  /** Adds a check on these positions that is to be odd. */
  public void requireOdd(int[] positions) {
    odd = positions;
    oddSaid = new int[positions.length];
  }

  public void round(Flow flow) {
    int[] heard = beliefs;
    if (flow == Flow.FLOODING) {
      System.arraycopy(beliefs, 0, earlier, 0, beliefs.length);
      heard = earlier;
    }
    rule.update(odd, oddSaid, 0, odd.length, -1, heard, beliefs);
    int count = checks.sizes.length;
    boolean backward = flow == Flow.BACKWARD || (flow == Flow.ALTERNATING && rounds % 2 == 1);
    for (int i = 0; i < count; i++) {
      int c = backward ? count - 1 - i : i;
      rule.update(checks.items, said, checks.start[c], checks.start[c + 1], 0, heard, beliefs);
    }
    for (int p = 0; p < beliefs.length; p++) {
      sums[p] += beliefs[p];
    }
    rounds++;
  }

  /** A position's mean belief in 0 over the rounds, as a multiple of the channel's. */
  double belief(int position) {
    return (double) sums[position] / rounds / rule.channel();
  }

  /** The positions after a round or more, from the most likely 1 to the surest 0. Shared. */
  public int[] suspects() {
    float scale = 0x1p-10f / rounds;
    for (int p = 0; p < order.length; p++) {
      // A position has 16 bits, which leaves as many for its belief as a half-precision number.
      int strength = Float.floatToFloat16(Math.abs(sums[p]) * scale);
      order[p] = ((sums[p] < 0 ? -strength : strength) << 16) | p;
    }
    Arrays.sort(order);
    for (int i = 0; i < order.length; i++) {
      order[i] &= 0xFFFF;
    }
    return order;
  }
}
