package org.dmin.store;

import java.time.Instant;
import org.dmin.code.CssCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.search.Limits;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.dmin.search.parameter.Settings;

/**
 * A saved run as a table lists it, without words or curves; {@link History#load} has those.
 *
 * @param saved when it ended, or last improved if it was interrupted
 * @param code the code's name in this run
 * @param interrupted whether the program died during the run; the stop reason is then STOPPED
 * @param study the id of its study among the {@link SavedStudies}; 0 for none
 */
public record RunRow(
    long id,
    Instant saved,
    String label,
    String fingerprint,
    String code,
    int n,
    int k,
    String method,
    Settings parameters,
    long seed,
    Limits limits,
    int threads,
    LowerBound lower,
    int upper,
    long evaluations,
    double seconds,
    double secondsToBest,
    StopReason stopReason,
    boolean interrupted,
    long study) {
  /** Whether the code is a CSS code, whose k counts logical qubits. */
  public boolean quantum() {
    return CssCode.isFingerprint(fingerprint);
  }

  public boolean exact() {
    return lower.value() == upper;
  }

  /** "d = 47" or "47 ≤ d ≤ 52". */
  public String interval() {
    return Result.interval(lower.value(), upper);
  }

  /** The stop reason's word, or "interrupted". */
  public String ending() {
    return interrupted ? "interrupted" : stopReason.text();
  }

  public RunRow withLabel(String text) {
    return new RunRow(
        id,
        saved,
        text,
        fingerprint,
        code,
        n,
        k,
        method,
        parameters,
        seed,
        limits,
        threads,
        lower,
        upper,
        evaluations,
        seconds,
        secondsToBest,
        stopReason,
        interrupted,
        study);
  }

  Result result(BitVector codeword, Result.Details details) {
    return new Result(
        code,
        n,
        k,
        method,
        parameters,
        seed,
        lower,
        codeword,
        evaluations,
        seconds,
        secondsToBest,
        stopReason,
        details);
  }
}
