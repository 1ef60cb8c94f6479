package org.dmin.ui.running;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.run.Curves;
import org.dmin.run.Job;
import org.dmin.run.Recorder;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.dmin.search.Times;
import org.dmin.store.RunRow;
import org.dmin.store.SavedRun;
import org.dmin.ui.common.Wording;

/**
 * A run at one moment, under way or ended, with all that the tabs show of it.
 *
 * @param id the run's id in the history; 0 while it is under way
 * @param word the lightest so far
 */
public record RunSnapshot(
    long id,
    Request request,
    String label,
    Curves curves,
    double seconds,
    LowerBound lower,
    Optional<BitVector> word,
    Optional<Result> result) {
  private static final String MISS_CHANCE = "missChance";

  static RunSnapshot of(Job job) {
    Recorder recorder = job.recorder();
    return new RunSnapshot(
        0,
        job.request(),
        "",
        recorder.curves(),
        job.seconds(),
        recorder.raised().map(Event.Raised::bound).orElseGet(job.request().code()::lowerBound),
        recorder.improved().map(Event.Improved::word),
        Optional.empty());
  }

  static RunSnapshot of(RunRow row, Request request, Result result, Curves curves) {
    return new RunSnapshot(
        row.id(),
        request,
        row.label(),
        curves,
        result.seconds(),
        result.lower(),
        Optional.of(result.codeword()),
        Optional.of(result));
  }

  /** Call it in the background. */
  static RunSnapshot of(SavedRun saved) {
    // Hashed now, so that the JavaFX thread finds it ready.
    var _ = saved.request().code().fingerprint();
    return of(saved.row(), saved.request(), saved.result(), saved.curves());
  }

  public Method method() {
    return request.method();
  }

  public LinearCode code() {
    return request.code();
  }

  /** Whether it is on this code, under the same name. An edited file keeps only its name. */
  public boolean isOn(LinearCode other) {
    return code().name().equals(other.name()) && code().fingerprint().equals(other.fingerprint());
  }

  /** Whether the other run differs at most in its seed. */
  boolean hasSettingOf(RunSnapshot other) {
    return code().name().equals(other.code().name())
        && method().equals(other.method())
        && request.settings().equals(other.request.settings())
        && request.limits().equals(other.request.limits());
  }

  /** Whether the other run has the same setting and seed, and so the same curve. */
  boolean repeats(RunSnapshot other) {
    return hasSettingOf(other) && request.seed() == other.request.seed();
  }

  /** Whether it ran to its end or to a limit, rather than being stopped or under way. */
  boolean isComplete() {
    return result.filter(ended -> ended.stopReason() != StopReason.STOPPED).isPresent();
  }

  /** "GA-B on bch:255,99: 47 ≤ d ≤ 52 in 1.2 s". */
  public String summary() {
    String bounds =
        word.map(best -> Result.interval(lower.value(), best.weight()))
            .orElse("d ≥ " + lower.value());
    return method().title()
        + " on "
        + Wording.codeName(code().name())
        + ": "
        + bounds
        + result.map(this::ending).orElse(" so far");
  }

  /** The chance that the search missed a given word of the next lighter weight, if it has one. */
  public Optional<Double> missChance() {
    return result.map(ended -> ended.details().figures().get(MISS_CHANCE)).map(Number::doubleValue);
  }

  /** Further numbers in words, such as an exact count of the lightest words. */
  public List<String> figures() {
    return result.stream()
        .flatMap(ended -> ended.details().figures().entrySet().stream())
        .map(
            figure ->
                figure.getKey().equals(MISS_CHANCE)
                    ? "chance that a word of the next lighter weight, if there is one, was missed: "
                        + Wording.chance(figure.getValue().doubleValue())
                    : figure.getKey().replaceAll("(\\p{Lu})", " $1").toLowerCase(Locale.ROOT)
                        + ": "
                        + (figure.getValue() instanceof Double real
                            ? String.format(Locale.ROOT, "%.3g", real)
                            : Wording.grouped(figure.getValue())))
        .toList();
  }

  private String ending(Result ended) {
    return switch (ended.exact() && ended.stopReason() != StopReason.STOPPED
            ? StopReason.PROVEN
            : ended.stopReason()) {
          case FINISHED, PROVEN -> " in ";
          case TARGET -> ", target met in ";
          case TIME -> ", time up after ";
          case STOPPED -> ", stopped after ";
        }
        + Times.describe(seconds);
  }
}
