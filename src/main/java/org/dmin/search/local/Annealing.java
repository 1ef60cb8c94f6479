package org.dmin.search.local;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Rng;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** Simulated annealing with the Metropolis rule and geometric cooling. */
public final class Annealing extends LocalSearch {
  private static final Parameter START =
      Parameter.real(
          "temperature",
          "Start temperature",
          0.01,
          1000,
          1.5,
          "At temperature T, a flip that adds w to the weight is taken with probability"
              + " exp(-w/T).");
  private static final Parameter END =
      Parameter.real(
          "final-temperature",
          "Final temperature",
          0.01,
          1000,
          0.5,
          "Below this the walk ends and a new one starts.");
  private static final Parameter COOLING =
      Parameter.real(
          "cooling",
          "Cooling factor",
          0.01,
          0.9999,
          0.8,
          "Each temperature is this share of the one before.");
  private static final Parameter MOVES =
      Parameter.whole(
          "moves",
          "Moves a temperature",
          1,
          1_000_000,
          10,
          "How many random flips to try at each temperature. Long walks drift to heavy messages.");

  /** Beyond this many temperatures uphill, the chance is below the generator's resolution. */
  private static final double HOPELESS = 37;

  @Override
  public String name() {
    return "annealing";
  }

  @Override
  public String title() {
    return "Simulated annealing";
  }

  @Override
  public String help() {
    return "Tries random flips of one information bit, and takes those that add weight ever less"
        + " often as it cools. It proves an upper bound only. The paper gives no settings"
        + " for it, so the defaults are ours.";
  }

  @Override
  public void check(LinearCode code, Settings settings) {
    if (settings.real(END.name()) > settings.real(START.name())) {
      throw new BadInputException(
          "final-temperature must be at most temperature ("
              + settings.text(START.name())
              + "), not "
              + settings.text(END.name()));
    }
  }

  @Override
  List<Parameter> ownParameters() {
    return List.of(START, END, COOLING, MOVES);
  }

  @Override
  long walkLength(int k, Settings settings) {
    return 1 + temperatures(settings).length * settings.wholeLong(MOVES.name());
  }

  @Override
  Consumer<Walker> walk(int k, Settings settings) {
    double[] temperatures = temperatures(settings);
    int moves = settings.whole(MOVES.name());
    return walker -> {
      for (int level = 0; level < temperatures.length && walker.affords(1); level++) {
        stir(walker, temperatures[level], moves);
      }
    };
  }

  private static void stir(Walker walker, double temperature, int moves) {
    for (int move = 0; move < moves && walker.affords(1); move++) {
      int bit = walker.rng().nextInt(walker.k());
      if (accepts(walker.weigh(bit) - walker.weight(), temperature, walker.rng())) {
        walker.move(bit);
      }
    }
  }

  /**
   * The Metropolis rule: true with probability exp(−rise / temperature), or surely where that is
   * over 1.
   */
  static boolean accepts(int rise, double temperature, Rng rng) {
    if (rise <= 0) {
      return true;
    }
    double x = rise / temperature;
    double chance = rng.nextDouble();
    // A partial sum of exp(x) refuses most flips without the slow exponential, which must be
    // StrictMath's for a seed to give the same run on every machine.
    return x < HOPELESS
        && chance * (1 + x * (1 + x * (0.5 + x / 6))) < 1
        && chance < StrictMath.exp(-x);
  }

  private static double[] temperatures(Settings settings) {
    double end = settings.real(END.name());
    double cooling = settings.real(COOLING.name());
    return DoubleStream.iterate(settings.real(START.name()), t -> t >= end, t -> t * cooling)
        .toArray();
  }
}
