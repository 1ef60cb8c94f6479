package org.dmin.search.genetic;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmin.search.genetic.operator.Crossover;
import org.dmin.search.genetic.operator.Mutation;
import org.dmin.search.genetic.operator.Selection;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/**
 * A genetic algorithm's settings, typed.
 *
 * @param mutateFirst true for variant A's order of operators, false for B's
 */
public record Recipe(
    boolean mutateFirst,
    int population,
    int generations,
    double elite,
    Selection selection,
    int tournamentSize,
    Crossover crossover,
    double crossoverRate,
    Mutation mutation,
    double mutationRate) {

  public static Recipe of(boolean mutateFirst, Settings settings) {
    return new Recipe(
        mutateFirst,
        settings.whole("population"),
        settings.whole("generations"),
        settings.real("elite"),
        settings.choice("selection", Selection.class),
        settings.whole("tournament-size"),
        settings.choice("crossover", Crossover.class),
        settings.real("crossover-rate"),
        settings.choice("mutation", Mutation.class),
        settings.real("mutation-rate"));
  }

  /** The controls, with this recipe as their defaults, and other help for those named. */
  public List<Parameter> parameters(Map<String, String> help) {
    return Stream.of(
            Parameter.whole(
                "population",
                "Population",
                2,
                1_000_000,
                population,
                "The number of individuals in a generation."),
            Parameter.whole(
                "generations",
                "Generations",
                1,
                1_000_000_000,
                generations,
                "How many generations to breed after the initial one."),
            Parameter.real(
                "elite",
                "Elitism",
                0,
                0.99,
                elite,
                "The fraction of lightest individuals that survive unchanged; 0 is no elitism."),
            Parameter.choice(
                "selection",
                "Selection",
                selection,
                "How parents are picked: all alike, the lightest of a few, or with odds that grow"
                    + " with lightness."),
            Parameter.whole(
                    "tournament-size",
                    "Tournament size",
                    1,
                    100,
                    tournamentSize,
                    "How many individuals compete to be a parent; more favours light words more.")
                .onlyWhen(
                    settings ->
                        settings.choice("selection", Selection.class) == Selection.TOURNAMENT),
            Parameter.choice(
                "crossover",
                "Crossover",
                crossover,
                "Which bits parents exchange: those after one cut, those between two cuts, or each"
                    + " by a coin."),
            Parameter.real(
                "crossover-rate",
                "Crossover rate",
                0,
                1,
                crossoverRate,
                "The chance that two parents are crossed."),
            Parameter.choice(
                "mutation",
                "Mutation",
                mutation,
                "Classic flips each bit with the mutation rate; greedy flips the one bit that helps"
                    + " most, or none."),
            Parameter.real(
                    "mutation-rate",
                    "Mutation rate",
                    0,
                    1,
                    mutationRate,
                    "The chance that classic mutation flips a given information bit.")
                .onlyWhen(
                    settings -> settings.choice("mutation", Mutation.class) == Mutation.CLASSIC))
        .map(
            p ->
                new Parameter(
                    p.name(),
                    p.label(),
                    help.getOrDefault(p.name(), p.help()),
                    p.domain(),
                    p.defaultText(),
                    p.defaultFor(),
                    p.applies()))
        .toList();
  }

  /** How many survive unchanged: one at least with any elitism, and never all. */
  public int eliteCount() {
    return elite == 0 ? 0 : Math.clamp(Math.round(elite * population), 1, population - 1);
  }

  /** A selects among the elite, where there is one; B among all. */
  Selector selector() {
    return new Selector(
        selection, tournamentSize, mutateFirst && elite > 0 ? eliteCount() : population);
  }
}
