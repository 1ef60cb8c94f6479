package org.dmin.ui.replay;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dmin.code.BadInputException;
import org.dmin.code.CssCode;
import org.dmin.code.Pauli;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.StopReason;
import org.dmin.search.genetic.EvolvingMethod;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;

/** Finds the evolutions in a run of a genetic algorithm. */
record RunReplays(RunSnapshot run, EvolvingMethod method) {
  String name() {
    return Wording.codeName(run.code().name()) + "-" + method.name();
  }

  Terms terms() {
    return Terms.ofWeights(method.gene());
  }

  /**
   * Those of an ended run: one, or on a CSS code one for each side that was searched, X first. Call
   * it in the background.
   */
  List<Replayable> all() {
    List<Event.Generation> generations = run.curves().generations();
    if (generations.isEmpty()) {
      throw new BadInputException(
          "this run has no generation on record; run it again to replay it");
    }
    Request request = run.request();
    Event.Generation end = generations.getLast();
    OptionalDouble mean = OptionalDouble.of(end.mean());
    Optional<CssCode> css = run.code().css();
    if (css.isEmpty()) {
      return List.of(replayable(request, method.name(), end.generation(), mean));
    }
    Request x = request.withCode(css.get().side(Pauli.X));
    int each = request.settings().whole("generations");
    if (css.get().swap().isPresent()) {
      return List.of(replayable(x, "X side", end.generation(), mean));
    }
    // The curve counts Z's generations on from X's, and does not say where a time limit ended X.
    if (request.limits().time() != null
        && end.generation() <= 2L * each
        && run.result().filter(ended -> ended.stopReason() == StopReason.TIME).isPresent()) {
      throw new BadInputException(
          "the time limit cut the two sides of this CSS code short; run it without one to replay"
              + " it");
    }
    Request z = request.withCode(css.get().side(Pauli.Z));
    return end.generation() <= each
        ? List.of(replayable(x, "X side", end.generation(), mean))
        : List.of(
            replayable(x, "X side", each, OptionalDouble.empty()),
            replayable(z, "Z side", end.generation() - each - 1, mean));
  }

  private Replayable replayable(Request request, String part, int last, OptionalDouble mean) {
    return new Replayable(
        name(),
        part + ", seed " + request.seed(),
        () -> method.evolution(request),
        last,
        terms(),
        mean);
  }
}
