package org.dmin.design.hunt;

import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.dmin.search.Event;
import org.dmin.search.genetic.Evolution;
import org.dmin.search.genetic.Population;
import org.dmin.search.genetic.Recipe;
import org.dmin.search.genetic.Trace;

/** The two ways to search a shape: by the genetic algorithm, and at random. */
public record FreeBits(Strategy strategy, Recipe recipe) {
  /** Which of them. */
  public enum Strategy {
    AUTO,
    GA,
    RANDOM
  }

  /**
   * The GA needs fewer codes, but weighs each in full. That does not pay for double circulants,
   * most of which are rejected within nanoseconds.
   */
  void search(Shape shape, Hunt hunt) {
    if (strategy == Strategy.GA
        || (strategy == Strategy.AUTO && shape.family() == DesignFamily.QC)) {
      evolve(shape, hunt);
    } else {
      draw(shape, hunt);
    }
  }

  /** Draws codes until one passes the screen, the unit's work is done or few can be left. */
  private static void draw(Shape shape, Hunt hunt) {
    int need = Shapes.need(shape, hunt.goal);
    long[] genes = new long[Bits.words(shape.bits())];
    long most = 1L << Math.min(40, shape.bits() + 1);
    long tried = 0;
    while (tried < most && (tried == 0 || hunt.hasWorkLeft())) {
      tried += shape.drawHopeful(genes, need, hunt.screen, hunt.rng);
      int d = shape.least(genes, need, hunt.screen, hunt.rng);
      if (d >= need) {
        hunt.report(new Lead(shape.spec(genes), shape.family(), shape.n(), shape.k(), d));
        break;
      }
    }
    hunt.count(tried);
  }

  /** Breeds codes until one passes the screen, or to the last generation. */
  private void evolve(Shape shape, Hunt hunt) {
    int need = Shapes.need(shape, hunt.goal);
    Evolution evolution = new Evolution(new ShapeGenome(shape, need), recipe, hunt.rng.nextLong());
    evolution.run(
        1,
        new Evolution.Watcher() {
          private boolean found;

          @Override
          public boolean running() {
            Cancellation.check();
            return !found;
          }

          @Override
          public void evaluated(long count) {
            hunt.count(count);
          }

          @Override
          public void bred(Event.Generation summary, Population population, Trace trace) {
            hunt.bred(evolution, summary);
            if (summary.best() == 0) {
              long[] genes = population.individual(0);
              int d = shape.least(genes, need, hunt.screen, hunt.rng);
              found = d >= need;
              if (found) {
                hunt.report(
                    new Lead(
                        shape.spec(genes),
                        shape.family(),
                        shape.n(),
                        shape.k(),
                        d,
                        null,
                        hunt.breeding().orElseThrow()));
              }
            }
          }
        });
  }
}
