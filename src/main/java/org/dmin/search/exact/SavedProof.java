package org.dmin.search.exact;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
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
    Stored stored = new Stored(state);
    return code.css()
        .map(
            css ->
                !sides(stored).isEmpty()
                    && sides(stored).stream()
                        .allMatch(type -> stored.object(type.name()).isOf(css.side(type))))
        .orElseGet(() -> sides(stored).isEmpty() && stored.isOf(code));
  }

  /** Reads the state that a proof gave to {@link Checkpoint#save}; a damaged one is refused. */
  public static SavedProof read(Map<String, Object> state) {
    Stored stored = new Stored(state);
    if (!sides(stored).isEmpty()) {
      return ofSides(stored);
    }
    int upper = stored.numbers("word", -1, LinearCode.MAX_LENGTH).length;
    return new SavedProof(
        Question.in(stored),
        stored.whole("lower", 1, upper),
        upper,
        stored.number("milliseconds") / 1e3,
        stored.flag("finished"));
  }

  private static SavedProof ofSides(Stored stored) {
    List<SavedProof> sides =
        sides(stored).stream().map(type -> read(stored.object(type.name()).values())).toList();
    int upper = sides.stream().mapToInt(SavedProof::upper).min().orElseThrow();
    return new SavedProof(
        sides.getFirst().question(),
        stored.whole("lower", 1, upper),
        upper,
        sides.stream().mapToDouble(SavedProof::seconds).max().orElseThrow(),
        stored.flag("finished"));
  }

  /** Those that the state of a CSS code's proof has; none for a classical code. */
  private static List<Pauli> sides(Stored stored) {
    return Stream.of(Pauli.values()).filter(type -> stored.has(type.name())).toList();
  }
}
