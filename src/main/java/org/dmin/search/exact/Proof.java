package org.dmin.search.exact;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.dmin.code.LowerBound;
import org.dmin.search.Checkpoint;
import org.dmin.search.LightestWords;
import org.dmin.search.Result;
import org.dmin.search.Search;
import org.dmin.search.exact.census.Census;
import org.dmin.search.exact.engine.Lazy;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.levels.BrouwerZimmermann;
import org.jspecify.annotations.Nullable;

/**
 * One run of a prover: it plans from the best word, and plans again whenever a lighter one turns
 * up.
 */
final class Proof {
  /**
   * Steps of up to so many core-seconds run before any other choice: they cost nothing and give a
   * fair first word.
   */
  private static final double OPENING = 0.003;

  /** While the searches go on, steps that cost little beside them keep the lower bound rising. */
  private static final double SHARE_OF_SCOUTING = 0.15;

  private static final double SCOUTED_BEFORE_FORECAST = 0.4;

  /** After a census of the dual, listing the words that it counted may take this much more. */
  private static final double LISTING = 1;

  private sealed interface Phase {}

  /** The engines raise the lower bound. */
  private record Stepping() implements Phase {}

  /** All words of the code, or of its dual, are being weighed. */
  private record Weighing(Census census) implements Phase {}

  /** The lower bound is d, and all that is left is to show words of that weight. */
  private record Finding(Optional<Census> census, Optional<BigInteger> count) implements Phase {}

  /** The question is answered, or no engine can go on. */
  private record Ended(Optional<Census> census, Optional<BigInteger> count) implements Phase {}

  private final Prover prover;
  private final Question question;
  private final Search search;
  private final Saver saver;
  private final Scouting scouting;
  private final Supplier<Stepper> stepper;
  private Phase phase = new Stepping();

  /** A resumed proof has a fair word already, so its forecast need not wait for the searches. */
  private boolean forecastOwed;

  private Proof(
      Prover prover,
      Search search,
      Question question,
      @Nullable Checkpoint checkpoint,
      boolean scout) {
    this.prover = prover;
    this.search = search;
    this.question = question;
    saver = new Saver(search, question, checkpoint, this::stored);
    scouting = new Scouting(search, scout);
    stepper = new Lazy<>(() -> new Stepper(prover, search, saver::saveIfDue));
  }

  /** See {@link Prover#run}. */
  static void run(Prover prover, Search search, boolean scout) {
    Proof proof = new Proof(prover, search, prover.question, search.request().checkpoint(), scout);
    proof.saver.load().ifPresent(proof::restore);
    try {
      proof.work();
    } catch (CancellationException e) {
      if (search.running() || search.best().isEmpty()) {
        throw e;
      }
    }
    proof.saver.save(proof.answered());
    proof.report();
  }

  /** See {@link Prover#advance}. */
  static void advance(Prover prover, Search search, int lower) {
    new Proof(prover, search, new Question(lower, false), null, false).work();
  }

  /** Only looks for a word as light as the lower bound, which is d. */
  static void findWord(Prover prover, Search search) {
    Proof proof = new Proof(prover, search, prover.question, null, true);
    proof.phase = new Finding(Optional.empty(), Optional.empty());
    proof.work();
  }

  private void work() {
    if (search.best().isEmpty()) {
      search.offer(search.code().quickWord(), "generator row");
    }
    while (!(phase instanceof Ended)
        && !question.settled(search.lower(), search.upper())
        && search.running()) {
      phase =
          switch (phase) {
            case Stepping _ -> step();
            case Weighing(Census census) -> weigh(census);
            case Finding finding -> find(finding);
            case Ended ended -> ended;
          };
    }
  }

  private Phase step() {
    int wanted =
        question.count() || search.goal() <= search.lower() ? search.upper() : search.goal();
    Stepper.Choice leader = stepper.get().aim(question.goal(wanted));
    if (leader.plan().steps().isEmpty()) {
      return stepper.get().prepare(leader) || wanted < search.upper()
          ? phase
          : new Ended(
              Optional.empty(), Optional.of(BigInteger.valueOf(stepper.get().count(leader))));
    }
    if (runCheapSteps(leader)) {
      return phase;
    }
    if (prover.censusBeats(leader.plan().work())) {
      return new Weighing(new Census(search, question.count()));
    }
    return scoutOrRun(leader) ? phase : new Ended(Optional.empty(), Optional.empty());
  }

  private Phase weigh(Census census) {
    if (!census.run(saver::saveIfDue)) {
      return phase;
    }
    SortedMap<Integer, BigInteger> distribution = census.distribution(search.upper());
    LowerBound distance = census.distance(distribution);
    search.raise(distance, Stepper.STAGE);
    Optional<BigInteger> count = Optional.ofNullable(distribution.get(distance.value()));
    return census.dual()
        ? new Finding(Optional.of(census), count)
        : new Ended(Optional.of(census), count);
  }

  private Phase find(Finding finding) {
    Phase ended = new Ended(finding.census(), finding.count());
    Stepper.Choice leader = stepper.get().aim(search.lower() + 1);
    if (search.upper() > search.lower()) {
      return runCheapSteps(leader) || scoutOrRun(leader) ? phase : ended;
    }
    BigInteger cap = BigInteger.valueOf(LightestWords.countedCap(search.code().n()));
    if (search.counted() >= finding.count().orElse(BigInteger.ZERO).min(cap).intValue()) {
      return ended;
    }
    Plan next = leader.plan().whileCheaperThan(LISTING);
    if (stepper.get().prepare(leader)) {
      return phase;
    }
    if (next.steps().isEmpty()) {
      return ended;
    }
    stepper.get().run(new Stepper.Choice(leader.engine(), next.first(1)));
    return phase;
  }

  /** Says whether it did anything. */
  private boolean runCheapSteps(Stepper.Choice leader) {
    double cheap = Math.max(OPENING, SHARE_OF_SCOUTING * scouting.spent());
    if (stepper.get().groundwork(leader) <= Prover.QUICK && stepper.get().prepare(leader)) {
      return true;
    }
    Plan opening = leader.plan().whileCheaperThan(cheap);
    if (opening.steps().isEmpty()) {
      return false;
    }
    stepper.get().run(new Stepper.Choice(leader.engine(), opening));
    return true;
  }

  /** Looks for a lighter word if that pays, or else raises the bound; false if nothing can. */
  private boolean scoutOrRun(Stepper.Choice leader) {
    int upper = search.upper();
    leader.plan().warmUp();
    if (forecastOwed) {
      forecastOwed = false;
      search.emit(stepper.get().forecast().event());
    }
    if (scouting.tryFor(leader.plan().work())) {
      saver.saveIfDue();
      // An earlier forecast would rest on a word that is about to be beaten.
      if (scouting.spent() >= SCOUTED_BEFORE_FORECAST && search.upper() == upper) {
        search.emit(stepper.get().forecast().event());
      }
      return true;
    }
    Stepper.Choice next = stepper.get().nextRaise(leader);
    if (stepper.get().prepare(next)) {
      return true;
    }
    Plan steps = next.plan().whileCheaperThan(Double.POSITIVE_INFINITY);
    if (steps.steps().isEmpty()) {
      return false;
    }
    search.emit(stepper.get().forecast().event());
    stepper.get().run(new Stepper.Choice(next.engine(), steps));
    return true;
  }

  /** The number of lightest words, once it is known. */
  private Optional<BigInteger> count() {
    return switch (phase) {
      case Finding finding -> finding.count();
      case Ended ended -> ended.count();
      case Stepping _, Weighing _ -> Optional.empty();
    };
  }

  private Optional<Census> census() {
    return switch (phase) {
      case Stepping _ -> Optional.empty();
      case Weighing weighing -> Optional.of(weighing.census());
      case Finding finding -> finding.census();
      case Ended ended -> ended.census();
    };
  }

  private boolean answered() {
    return question.count()
        ? count().isPresent() && search.lower() == search.upper()
        : question.settled(search.lower(), search.upper());
  }

  private void report() {
    if (question.count()) {
      count()
          .ifPresentOrElse(
              count -> search.figure(Result.COUNT, count),
              () -> search.note("The count did not finish."));
    } else if (question.atLeast() > 0) {
      search.note(question.verdict(search.lower(), search.upper()));
    }
  }

  private Stored stored() {
    Stored stored =
        Stored.EMPTY.with("scouted", scouting.millis()).with("engines", stepper.get().stored());
    return census().map(census -> stored.with("census", census.stored())).orElse(stored);
  }

  private void restore(Stored stored) {
    scouting.resume(stored.number("scouted"));
    forecastOwed = true;
    // Levels depend on the words alone, but a sparse search on the checks that gave them.
    stepper
        .get()
        .restore(
            stored.objects("engines").stream()
                .filter(
                    engine ->
                        engine.text("name").equals(BrouwerZimmermann.NAME)
                            || stored.hasChecksOf(search.code()))
                .toList());
    if (stored.has("census")) {
      Census census = new Census(search, question.count());
      census.restore(stored.object("census"));
      phase = new Weighing(census);
    }
  }
}
