package org.dmin.search.exact;

import java.util.Map;
import org.dmin.code.LinearCode;
import org.dmin.search.exact.engine.Stored;

/**
 * What a checkpoint's state says of itself, for a list of unfinished proofs.
 *
 * @param seconds the search time of all its runs so far
 * @param finished whether the question is answered
 */
public record SavedProof(
    Question question, int lower, int upper, double seconds, boolean finished) {
  /** Whether a state is that of a proof about this code. */
  public static boolean isOf(LinearCode code, Map<String, Object> state) {
    return new Stored(state).isOf(code);
  }

  /** Reads the state that a proof gave to {@link Checkpoint#save}; a damaged one is refused. */
  public static SavedProof read(Map<String, Object> state) {
    Stored stored = new Stored(state);
    int upper = stored.numbers("word", -1, LinearCode.MAX_LENGTH).length;
    return new SavedProof(
        Question.in(stored),
        stored.whole("lower", 1, upper),
        upper,
        stored.number("milliseconds") / 1e3,
        stored.flag("finished"));
  }
}
