package org.dmin.search.local;

import java.util.List;
import java.util.function.Consumer;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** Tabu search: always the best step, uphill if need be, but not one that undoes a recent step. */
public final class Tabu extends LocalSearch {
  private static final Parameter TENURE =
      Parameter.whole(
          "tenure",
          "Tenure",
          0,
          1000,
          2,
          "For how many steps a flipped bit may not be flipped back.");
  private static final Parameter ASPIRATION =
      Parameter.flag(
          "aspiration",
          "Aspiration",
          true,
          "Allow a forbidden flip where it gives the lightest word of the walk.");
  private static final Parameter STEPS =
      Parameter.whole(
          "steps",
          "Steps a walk",
          1,
          1_000_000,
          6,
          "Start anew after this many steps. Long walks drift to heavy messages.");

  @Override
  public String name() {
    return "tabu";
  }

  @Override
  public String title() {
    return "Tabu search";
  }

  @Override
  public String help() {
    return "Always takes the best single flip of an information bit, uphill too, but may not undo a"
        + " recent flip. It proves an upper bound only. The paper gives no settings for it,"
        + " so the defaults are ours.";
  }

  @Override
  List<Parameter> ownParameters() {
    return List.of(TENURE, ASPIRATION, STEPS);
  }

  @Override
  long walkLength(int k, Settings settings) {
    return 1 + settings.wholeLong(STEPS.name()) * k;
  }

  @Override
  Consumer<Walker> walk(int k, Settings settings) {
    int[] recent = new int[settings.whole(TENURE.name())];
    boolean aspiration = settings.flag(ASPIRATION.name());
    int steps = settings.whole(STEPS.name());
    return walker -> wander(walker, steps, recent, aspiration);
  }

  /** The tabu list {@code recent} is a ring of the bits last flipped. */
  private static void wander(Walker walker, int steps, int[] recent, boolean aspiration) {
    int lightest = walker.weight();
    for (int step = 0; step < steps && walker.affords(walker.k()); step++) {
      walker.weighAll();
      for (int i = 0; i < Math.min(step, recent.length); i++) {
        if (!aspiration || walker.neighbour(recent[i]) >= lightest) {
          walker.glance(recent[i]);
          walker.bar(recent[i]);
        }
      }
      int bit = walker.lightestNeighbour();
      if (walker.neighbour(bit) == Walker.BARRED) {
        return;
      }
      walker.move(bit);
      lightest = Math.min(lightest, walker.weight());
      if (recent.length > 0) {
        recent[step % recent.length] = bit;
      }
    }
  }
}
