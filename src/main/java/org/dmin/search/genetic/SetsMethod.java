package org.dmin.search.genetic;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.dmin.code.LinearCode;
import org.dmin.search.genetic.operator.Crossover;
import org.dmin.search.genetic.operator.Mutation;
import org.dmin.search.genetic.operator.Selection;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/**
 * The genetic algorithm over information sets. On one generator a light word has no light
 * neighbours, but a good set does have good ones.
 */
public final class SetsMethod extends EvolvingMethod {
  /** The word operations of a default run: about a second of one core. */
  private static final double BUDGET = 3e9;

  private static final int MOST_GENERATIONS = 1000;

  private static final Recipe DEFAULTS =
      new Recipe(
          false,
          100,
          1,
          0.3,
          Selection.TOURNAMENT,
          2,
          Crossover.TWO_POINT,
          1,
          Mutation.CLASSIC,
          0.05);

  private static final Map<String, String> HELP =
      Map.of(
          "crossover",
          "Which positions parents exchange, as far as both stay information sets: those after one"
              + " cut, those between two cuts, or each by a coin.",
          "mutation",
          "Classic swaps each position out of the set with the mutation rate; greedy makes the best"
              + " of 8 random swaps, or none.",
          "mutation-rate",
          "The chance that classic mutation swaps a given position out of the set.");

  private final List<Parameter> parameters =
      DEFAULTS.parameters(HELP).stream().map(SetsMethod::fittedToCode).toList();

  private static Parameter fittedToCode(Parameter parameter) {
    return switch (parameter.name()) {
      case "population" ->
          parameter.defaultingTo(
              DEFAULTS.population() + ", fewer for a long code", SetsMethod::population);
      case "generations" ->
          parameter.defaultingTo("about a second's work", SetsMethod::generations);
      default -> parameter;
    };
  }

  /** Few enough to leave ten generations, and to fit in memory. */
  private static int population(LinearCode code) {
    double most =
        Math.min(BUDGET / 10 / SetGenome.work(code), (double) MAX_GENES / SetGenome.size(code));
    return Math.clamp((long) most, 2, DEFAULTS.population());
  }

  private static int generations(LinearCode code) {
    return Math.clamp(
        Math.round(BUDGET / SetGenome.work(code) / population(code)), 1, MOST_GENERATIONS);
  }

  @Override
  public String name() {
    return "ga-sets";
  }

  @Override
  public String title() {
    return "GA over information sets";
  }

  @Override
  public String help() {
    return "A genetic algorithm whose individuals are information sets. A set's fitness is its"
        + " lightest word with one or two ones on it, and lighter generator rows break a tie."
        + " Crossover keeps the positions that two parents share, and mutation swaps a few. It"
        + " gives an upper bound only.";
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public String gene() {
    return "position";
  }

  @Override
  Recipe recipe(Settings settings) {
    return Recipe.of(false, settings);
  }

  @Override
  CodeGenome genome(LinearCode code, Settings settings, BooleanSupplier running) {
    return new SetGenome(code, running);
  }

  @Override
  long individualSize(LinearCode code) {
    return SetGenome.size(code);
  }
}
