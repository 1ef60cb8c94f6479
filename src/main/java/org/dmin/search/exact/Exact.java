package org.dmin.search.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.Search;
import org.dmin.search.exact.enumerate.Sieves;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** The proof of the distance, by the cheapest engine or by the dual's weights. */
public final class Exact implements Method {
  public static final String NAME = "exact";
  public static final String AT_LEAST = "at-least";
  public static final String COUNT = "count";

  /** The JSON name of the number of words of weight d. */
  public static final String COUNT_FIGURE = Result.COUNT;

  private static final String SCOUT = "scout";
  private static final String ENGINE = "engine";

  /** The proof that a forecast's brief search is made for, in core-seconds. */
  private static final double PREVIEW_WORK = 10;

  /** The same for a plan, which should take seconds on any machine. */
  private static final double PLAN_WORK = 33;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String title() {
    return "Proof";
  }

  @Override
  public String help() {
    return "Proves d, by ruling out every lighter word: on information sets after Brouwer and"
        + " Zimmermann, by enumeration or collisions, or by growing words through sparse checks."
        + " It uses the symmetries and divisibility that it verifies in"
        + " the code, or the dual's weight distribution where that is less work. It"
        + " forecasts the time to each next lower bound; stopped early, it gives the"
        + " interval proven so far and can resume.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.whole(
            AT_LEAST,
            "At least",
            0,
            LinearCode.MAX_LENGTH,
            0,
            "Only decide whether d is at least this, by a proof or a lighter word; 0 finds d"
                + " itself."),
        Parameter.flag(
            COUNT,
            "Count the lightest words",
            false,
            "Also count the words of weight d exactly, which takes longer."),
        Parameter.flag(
            SCOUT,
            "Search first",
            true,
            "Before a long proof, look for a light word by symmetry and information set search."),
        Parameter.choice(
            ENGINE,
            "Engine",
            Engines.AUTO,
            "How the lighter words are ruled out; auto chooses by cost, step by step."));
  }

  @Override
  public Plot plot() {
    return Plot.BOUNDS;
  }

  @Override
  public boolean stopsWhenProven(Settings settings) {
    return !settings.flag(COUNT);
  }

  @Override
  public boolean isAnswered(Settings settings, int lower, int upper) {
    return question(settings).settled(lower, upper);
  }

  @Override
  public Optional<String> verdict(Settings settings, int lower, int upper) {
    return Optional.of(question(settings))
        .filter(question -> question.atLeast() > 0)
        .map(question -> question.verdict(lower, upper));
  }

  @Override
  public void check(LinearCode code, Settings settings) {
    question(settings);
    engines(settings).check(code);
  }

  @Override
  public void search(Search search) {
    Prover prover = prover(search.request());
    if (search.settings().flag(SCOUT)) {
      prover.scoutAndRun(search);
    } else {
      prover.run(search);
    }
  }

  /** What settings of this method ask. */
  public static Question question(Settings settings) {
    return new Question(settings.whole(AT_LEAST), settings.flag(COUNT));
  }

  /** What a proof of the distance of a request's code takes, between bounds that are known. */
  public static Forecast forecast(Request request, int lower, int upper) {
    return Forecast.sum(
        request.sides().stream()
            .map(side -> Prover.of(side.code()).forecast(lower, upper, request.threads()))
            .toList());
  }

  /**
   * The forecast for a request of this method, before it runs. A brief search and a measurement of
   * the machine take a second or two, so keep it off a UI thread; an interrupt cuts them short.
   */
  public static Forecast preview(Request request) {
    List<Request> sides = request.sides();
    List<Prover> provers = sides.stream().map(Exact::prover).toList();
    int upper =
        IntStream.range(0, sides.size())
            .map(i -> scout(sides.get(i), provers.get(i), new Control(), PREVIEW_WORK).weight())
            .min()
            .orElseThrow();
    Supplier<Forecast> forecast =
        () ->
            Forecast.sum(
                IntStream.range(0, sides.size())
                    .mapToObj(
                        i ->
                            provers
                                .get(i)
                                .forecast(
                                    Math.min(upper, sides.get(i).code().lowerBound().value()),
                                    upper,
                                    request.threads()))
                    .toList());
    if (forecast.get().work() > 1) {
      Sieves.awaitWarm();
    }
    return forecast.get();
  }

  /**
   * The plan for a request of this method, from the best word that the searches find in some
   * seconds at most.
   */
  public static ProofPlan plan(Request request, Control control) {
    return ProofPlan.of(
        request.code(),
        question(request.settings()),
        firstWord(request, control),
        engines(request.settings()));
  }

  static BitVector firstWord(Request request, Control control) {
    return request.settings().flag(SCOUT)
        ? scout(request, prover(request), control, PLAN_WORK)
        : request.code().quickWord();
  }

  static Engines engines(Settings settings) {
    return settings.choice(ENGINE, Engines.class);
  }

  private static Prover prover(Request request) {
    return Prover.of(request.code(), question(request.settings()), engines(request.settings()));
  }

  private static BitVector scout(Request request, Prover prover, Control control, double mostWork) {
    Search search = request.withLimits(Limits.NONE).open(control);
    search.offer(request.code().quickWord(), "generator row");
    Scouting scouting = new Scouting(search, true);
    scouting.once();
    boolean more = true;
    while (more && search.running()) {
      more = scouting.tryFor(Math.min(mostWork, prover.forecast(search).work()));
    }
    return search.best().orElseThrow();
  }
}
