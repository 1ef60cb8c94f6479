package org.dmin.design.hunt;

import java.util.Arrays;
import org.dmin.gf2.Rng;
import org.dmin.search.genetic.Genome;
import org.dmin.search.genetic.Recipe;

/**
 * A shape's free bits as individuals. The fitness is the number of words below the wanted distance
 * that the screen sees, which is smoother than d; 0 passes the screen.
 */
final class ShapeGenome implements Genome {
  private static final long DEPENDENT = 1_000_000;

  private final Shape shape;
  private final int need;
  private final int rounds;
  private final Screen screen = new Screen();
  private final Rng rng = new Rng(0, 0);

  ShapeGenome(Shape shape, int need) {
    this.shape = shape;
    this.need = need;
    double shown = shape.order() * Screen.chance(shape.n(), shape.k(), need - 2);
    rounds = (int) Math.clamp(Math.ceil(2 / shown), 1, 8);
  }

  @Override
  public String toString() {
    return "%s [%d, %d], d ≥ %d".formatted(shape.family().text(), shape.n(), shape.k(), need);
  }

  @Override
  public int bits() {
    return shape.bits();
  }

  @Override
  public long fitness(long[] individual) {
    rng.reseed(Arrays.hashCode(individual), 0);
    shape.load(individual, screen);
    long faults = screen.faults(need, rounds, rng);
    if (faults != 0) {
      return faults < 0 ? DEPENDENT : Math.min(faults, DEPENDENT - 1);
    }
    return screen.least(need, shape.order(), rng) < need ? 1 : 0;
  }

  @Override
  public boolean isVoid(long[] individual) {
    shape.load(individual, screen);
    return screen.faults(need, 0, rng) < 0;
  }

  @Override
  public void randomize(long[] individual, Rng random) {
    shape.draw(individual, random);
  }

  @Override
  public double work(Recipe recipe) {
    return (double) rounds * shape.k() * shape.k();
  }

  @Override
  public Genome forThread() {
    return new ShapeGenome(shape, need);
  }
}
