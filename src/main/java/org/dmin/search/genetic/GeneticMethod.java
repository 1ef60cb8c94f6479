package org.dmin.search.genetic;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Bits;
import org.dmin.search.Method;
import org.dmin.search.genetic.operator.Crossover;
import org.dmin.search.genetic.operator.Mutation;
import org.dmin.search.genetic.operator.Selection;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** The paper's two genetic algorithms, and B's loop with Wallis's settings. */
public final class GeneticMethod extends EvolvingMethod {
  private static final String ENCODING =
      " An individual is k information bits, and its fitness is its codeword's weight. It gives an"
          + " upper bound only.";

  public static final Method A =
      new GeneticMethod(
          "ga-a",
          "GA-A",
          "A genetic algorithm that breeds from the elite. It mutates two parents, crosses them and"
              + " keeps the lighter child."
              + ENCODING,
          new Recipe(
              true,
              10_000,
              75,
              0.5,
              Selection.RANDOM,
              2,
              Crossover.ONE_POINT,
              0.93,
              Mutation.CLASSIC,
              0.01));

  public static final Method B =
      new GeneticMethod(
          "ga-b",
          "GA-B",
          "A genetic algorithm that breeds from the whole population. It crosses two parents, then"
              + " mutates and keeps both children."
              + ENCODING,
          new Recipe(
              false,
              10_000,
              75,
              0.5,
              Selection.TOURNAMENT,
              2,
              Crossover.TWO_POINT,
              0.8,
              Mutation.CLASSIC,
              0.02));

  public static final Method WALLIS =
      new GeneticMethod(
          "wallis",
          "GA, Wallis's settings",
          "GA-B's loop with the settings that Wallis published. The elite fraction is unpublished;"
              + " dmin takes GA-B's, so only the tournament size differs."
              + ENCODING,
          new Recipe(
              false,
              10_000,
              75,
              0.5,
              Selection.TOURNAMENT,
              3,
              Crossover.TWO_POINT,
              0.8,
              Mutation.CLASSIC,
              0.02));

  private final String name;
  private final String title;
  private final String help;
  private final boolean mutateFirst;
  private final List<Parameter> parameters;

  private GeneticMethod(String name, String title, String help, Recipe defaults) {
    this.name = name;
    this.title = title;
    this.help = help;
    mutateFirst = defaults.mutateFirst();
    Parameter initialWeight =
        Parameter.whole(
            "initial-weight",
            "Initial weight",
            1,
            LinearCode.MAX_LENGTH,
            6,
            "An initial individual has from 1 to this many information bits set, k at most.");
    parameters =
        Stream.concat(defaults.parameters(Map.of()).stream(), Stream.of(initialWeight)).toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String help() {
    return help;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  Recipe recipe(Settings settings) {
    return Recipe.of(mutateFirst, settings);
  }

  @Override
  CodeGenome genome(LinearCode code, Settings settings, BooleanSupplier running) {
    return new MessageGenome(code, settings.whole("initial-weight"));
  }

  @Override
  long individualSize(LinearCode code) {
    return (long) Bits.words(code.k()) + Bits.words(code.n() - code.k());
  }

  @Override
  public String gene() {
    return "information bit";
  }
}
