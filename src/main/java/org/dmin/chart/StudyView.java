package org.dmin.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.run.Published;
import org.dmin.run.study.Measure;
import org.dmin.run.study.Setting;
import org.dmin.run.study.StudyCode;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.run.study.table.Pivot;

/**
 * What a study's chart is about: a measure, on one code or on all. Weights on different codes do
 * not compare, so with all codes each counts from the lightest found on its code.
 *
 * @param code the index of one code; empty for all
 */
public record StudyView(StudyResults results, OptionalInt code, Measure measure) {
  public StudyView {
    code = results.plan().study().codes().size() == 1 ? OptionalInt.of(0) : code;
  }

  /** A finished run and the weight that counts as 0 for it. */
  record Sample(StudyRun.Finished run, int base) {}

  List<Setting> settings() {
    return results.plan().settings();
  }

  /** The samples of each setting. */
  List<List<Sample>> samples() {
    List<List<Sample>> samples =
        Stream.<List<Sample>>generate(ArrayList::new).limit(settings().size()).toList();
    for (int index :
        code.isPresent()
            ? code.stream().toArray()
            : IntStream.range(0, results.plan().study().codes().size()).toArray()) {
      int base = code.isPresent() ? 0 : lightest(index);
      for (int setting = 0; setting < samples.size(); setting++) {
        for (StudyRun.Finished run : results.finished(index, setting)) {
          samples.get(setting).add(new Sample(run, base));
        }
      }
    }
    return samples;
  }

  double[] values(List<Sample> samples) {
    return samples.stream()
        .mapToDouble(s -> measure.of(s.run().result()) - (measure == Measure.WEIGHT ? s.base() : 0))
        .toArray();
  }

  /**
   * The indices of the settings that have samples, ascending; of more than {@code most}, those with
   * the least mean.
   */
  List<Integer> leading(List<List<Sample>> samples, int most) {
    double[] means =
        samples.stream()
            .mapToDouble(s -> Arrays.stream(values(s)).average().orElse(Double.NaN))
            .toArray();
    return IntStream.range(0, means.length)
        .filter(i -> !Double.isNaN(means[i]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> means[i]))
        .limit(most)
        .sorted()
        .toList();
  }

  /** The paper's weight for each setting, where the view is of weights on one code. */
  Map<Integer, Integer> published() {
    Map<Integer, Integer> weights = new HashMap<>();
    if (code.isPresent() && measure == Measure.WEIGHT) {
      List<Pivot.Cell> cells = Pivot.row(results, code.getAsInt()).cells();
      IntStream.range(0, cells.size())
          .forEach(
              i ->
                  cells
                      .get(i)
                      .published()
                      .filter(Published.Entry::comparable)
                      .ifPresent(entry -> weights.put(i, entry.weight())));
    }
    return weights;
  }

  String axisLabel() {
    return measure == Measure.WEIGHT && code.isEmpty()
        ? "weight above the code's lightest"
        : measure.label();
  }

  String subject() {
    List<StudyCode> codes = results.plan().study().codes();
    return code.isPresent() ? codes.get(code.getAsInt()).name() : "all " + codes.size() + " codes";
  }

  /** A remark for where a chart leaves settings out. */
  static String leftOut(List<List<Sample>> samples, int shown) {
    long all = samples.stream().filter(s -> !s.isEmpty()).count();
    return all > shown ? "; the best " + shown + " of " + all + " settings" : "";
  }

  /** A number to four significant digits. */
  static String number(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  private int lightest(int index) {
    return IntStream.range(0, settings().size())
        .flatMap(
            setting ->
                results.finished(index, setting).stream().mapToInt(run -> run.result().upper()))
        .min()
        .orElse(0);
  }
}
