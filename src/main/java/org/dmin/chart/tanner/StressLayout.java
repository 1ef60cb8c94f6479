package org.dmin.chart.tanner;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;

/**
 * Places a graph's nodes so that their distances in the plane come near those along its edges. It
 * moves one pair at a time, by ever smaller steps, and always gives the same picture.
 */
final class StressLayout {
  private static final int ROUNDS = 40;
  private static final double LAST_STEP = 0.05;

  private final double[] x;
  private final double[] y;

  StressLayout(int[][] neighbours) {
    int size = neighbours.length;
    Rng rng = new Rng(1, size);
    x = IntStream.range(0, size).mapToDouble(_ -> rng.nextDouble()).toArray();
    y = IntStream.range(0, size).mapToDouble(_ -> rng.nextDouble()).toArray();
    int[][] distance = new int[size][];
    Arrays.setAll(distance, from -> distances(neighbours, from));
    int farthest = Arrays.stream(distance).flatMapToInt(Arrays::stream).max().orElse(0) + 2;
    int[] pairs = IntStream.range(0, size * size).filter(p -> p / size < p % size).toArray();
    double first = (double) farthest * farthest;
    for (int round = 0; round < ROUNDS; round++) {
      Cancellation.check();
      double step = first * Math.pow(LAST_STEP / first, round / (ROUNDS - 1.0));
      rng.shuffle(pairs);
      for (int pair : pairs) {
        int apart = distance[pair / size][pair % size];
        relax(pair / size, pair % size, apart < 0 ? farthest : apart, step);
      }
    }
    layFlat();
  }

  double x(int node) {
    return x[node];
  }

  double y(int node) {
    return y[node];
  }

  /** −1 for the nodes of another component. */
  private static int[] distances(int[][] neighbours, int from) {
    int[] distance = new int[neighbours.length];
    Arrays.fill(distance, -1);
    int[] queue = new int[neighbours.length];
    queue[0] = from;
    distance[from] = 0;
    for (int at = 0, end = 1; at < end; at++) {
      for (int next : neighbours[queue[at]]) {
        if (distance[next] < 0) {
          distance[next] = distance[queue[at]] + 1;
          queue[end++] = next;
        }
      }
    }
    return distance;
  }

  private void relax(int a, int b, double wanted, double step) {
    double dx = x[a] - x[b];
    double dy = y[a] - y[b];
    double now = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
    double move = Math.min(1, step / (wanted * wanted)) * (now - wanted) / (2 * now);
    x[a] -= move * dx;
    y[a] -= move * dy;
    x[b] += move * dx;
    y[b] += move * dy;
  }

  /** Centres the picture, and turns its longest axis to the horizontal. */
  private void layFlat() {
    double meanX = Arrays.stream(x).average().orElse(0);
    double meanY = Arrays.stream(y).average().orElse(0);
    double stretch = 0;
    double shear = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] -= meanX;
      y[i] -= meanY;
      stretch += x[i] * x[i] - y[i] * y[i];
      shear += 2 * x[i] * y[i];
    }
    double angle = Math.atan2(shear, stretch) / 2;
    for (int i = 0; i < x.length; i++) {
      double along = x[i] * Math.cos(angle) + y[i] * Math.sin(angle);
      y[i] = y[i] * Math.cos(angle) - x[i] * Math.sin(angle);
      x[i] = along;
    }
  }
}
