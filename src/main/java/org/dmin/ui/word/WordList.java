package org.dmin.ui.word;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.gf2.BitVector;
import org.dmin.run.Csv;
import org.dmin.run.WordsCsv;
import org.dmin.search.Result;
import org.dmin.ui.running.RunSnapshot;

/**
 * The words and counts of one run.
 *
 * @param words the distinct lightest words, lightest first; only the best while the run is under
 *     way
 */
record WordList(LinearCode code, List<BitVector> words, List<Count> counts) {
  /** How many words of a weight were kept, and how many the code has where that is known. */
  record Count(int weight, long kept, Optional<BigInteger> all) {}

  static WordList of(RunSnapshot run) {
    Result.Details details = run.result().map(Result::details).orElse(Result.Details.NONE);
    List<BitVector> words =
        Stream.concat(run.word().stream(), details.lightest().stream()).distinct().toList();
    Map<Integer, Long> kept =
        words.stream().collect(Collectors.groupingBy(BitVector::weight, Collectors.counting()));
    List<Count> counts =
        Stream.concat(kept.keySet().stream(), details.weightDistribution().keySet().stream())
            .distinct()
            .sorted()
            .map(
                weight ->
                    new Count(
                        weight,
                        kept.getOrDefault(weight, 0L),
                        Optional.ofNullable(details.weightDistribution().get(weight))))
            .toList();
    return new WordList(run.code(), words, counts);
  }

  boolean hasDistribution() {
    return counts.stream().anyMatch(count -> count.all().isPresent());
  }

  void writeWords(Writer out) throws IOException {
    new WordsCsv(out, code.css().isPresent()).write(code, words);
  }

  /** "Weight 12", or "Logical X operator of weight 12". */
  String describe(BitVector word) {
    return code.css()
            .map(
                css ->
                    Stream.of(Pauli.values())
                        .filter(type -> css.side(type).counts(word))
                        .map(Pauli::name)
                        .collect(Collectors.joining(" and ", "Logical ", " operator of weight ")))
            .orElse("Weight ")
        + word.weight();
  }

  void writeCounts(Writer out) throws IOException {
    Csv.writeRow(out, List.of("code", "weight", "kept", "all"));
    for (Count count : counts) {
      Csv.writeRow(
          out,
          List.of(
              code.name(),
              count.weight(),
              count.kept(),
              count.all().map(Object.class::cast).orElse("")));
    }
  }
}
