package org.dmin.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.design.hunt.DesignFamily;
import org.dmin.design.hunt.FreeBits;
import org.dmin.design.hunt.FreeBits.Strategy;
import org.dmin.search.Method;
import org.dmin.search.Search;
import org.dmin.search.exact.Prover;
import org.dmin.search.genetic.Recipe;
import org.dmin.search.genetic.operator.Crossover;
import org.dmin.search.genetic.operator.Mutation;
import org.dmin.search.genetic.operator.Selection;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** A design's parameters, and the method under whose name its candidates are proven. */
public final class DesignMethod implements Method {
  public static final String NAME = "design";
  public static final String FAMILY = "family";
  public static final String SEARCH = "search";
  public static final String WORK = "work";
  public static final DesignMethod INSTANCE =
      new DesignMethod(search -> Prover.of(search.code()).scoutAndRun(search));

  private static final String ALL = "all";
  private static final String PROOF = "proof-seconds";
  private static final Recipe DEFAULTS =
      new Recipe(
          false,
          40,
          60,
          0.1,
          Selection.TOURNAMENT,
          2,
          Crossover.TWO_POINT,
          0.9,
          Mutation.CLASSIC,
          0.05);

  private final Consumer<Search> proof;

  DesignMethod(Consumer<Search> proof) {
    this.proof = proof;
  }

  /** The given values, checked, with the defaults for the rest. */
  public static Settings settings(Map<String, String> given) {
    return Settings.of(INSTANCE, anyCode(), given);
  }

  /** A code for where defaults are asked for, none of which depends on it. */
  public static LinearCode anyCode() {
    return CodeSpec.parse("cyclic:1,1");
  }

  static FreeBits freeBits(Settings settings) {
    return new FreeBits(settings.choice(SEARCH, Strategy.class), Recipe.of(false, settings));
  }

  static Optional<DesignFamily> family(Settings settings) {
    return Optional.of(settings.text(FAMILY))
        .filter(text -> !text.equals(ALL))
        .map(DesignFamily::named);
  }

  static double proofSeconds(Settings settings) {
    return settings.real(PROOF);
  }

  private static boolean breeds(Settings settings) {
    return settings.choice(SEARCH, Strategy.class) != Strategy.RANDOM;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String title() {
    return "Design";
  }

  @Override
  public String help() {
    return "Searches for the code of a given size with the greatest distance. It tries algebraic"
        + " families, circulant codes and constructions on codes of neighbouring sizes, rejects"
        + " most candidates by a light word, and proves the rest.";
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(
        new Parameter(
            FAMILY,
            "Family",
            "Start only from these codes: double circulant (dcc), bordered (bdc), quasi-cyclic"
                + " (qc), cyclic, BCH, quadratic residue (qr), quadratic double circulant (qdc),"
                + " Reed–Muller (rm), Goppa, or those combined from others.",
            new Domain.Choice(
                Stream.concat(
                        Stream.of(ALL), Stream.of(DesignFamily.values()).map(DesignFamily::text))
                    .toList()),
            ALL,
            _ -> ALL,
            _ -> true));
    parameters.add(
        Parameter.choice(
            SEARCH,
            "Search",
            Strategy.AUTO,
            "How the free bits of circulant codes are chosen: bred by the genetic algorithm, or"
                + " drawn at random. Auto draws double circulants, where that is faster, and breeds"
                + " other quasi-cyclic codes."));
    Map<String, String> help =
        Map.of(
            "generations", "How many generations to breed of one shape of code, before the next.",
            "elite", "The fraction of fittest codes that survive unchanged; 0 is no elitism.",
            "selection", "How parents are picked: all alike, the fittest of a few, or by odds.",
            "tournament-size", "How many codes compete to be a parent.",
            "mutation-rate", "The chance that classic mutation flips a given free bit.");
    for (Parameter parameter : DEFAULTS.parameters(help)) {
      parameters.add(parameter.onlyWhen(s -> breeds(s) && parameter.applies().test(s)));
    }
    parameters.add(
        Parameter.real(
            PROOF,
            "Proof effort",
            0.01,
            100_000,
            2,
            "The most that one candidate's proof may cost, in seconds of a reference core."));
    parameters.add(
        Parameter.whole(
            WORK,
            "Work",
            0,
            Integer.MAX_VALUE,
            0,
            "Stop after this many units of a few milliseconds, which makes a run repeatable; 0"
                + " leaves it to the clock."));
    return parameters;
  }

  @Override
  public Plot plot() {
    return Plot.BOUNDS;
  }

  @Override
  public void search(Search search) {
    proof.accept(search);
  }
}
