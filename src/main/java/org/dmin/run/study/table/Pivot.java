package org.dmin.run.study.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.run.Published;
import org.dmin.run.study.Measure;
import org.dmin.run.study.Quartiles;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * A study's results as a table.
 *
 * @param rows one for each code, whatever the layout
 */
public record Pivot(StudyPlan plan, List<Row> rows, Layout layout) {
  /**
   * How the table is laid out.
   *
   * @param settingsDown whether each setting has a line of its own, rather than columns
   * @param hidden the kinds of column left out
   */
  public record Layout(boolean settingsDown, Set<PivotColumn.Kind> hidden) {
    public static final Layout SETTINGS_ACROSS = new Layout(false, Set.of());
  }

  /**
   * A code's row.
   *
   * @param paper the paper's lightest weight for the code, by any method; empty in a study of one
   *     table
   * @param misprint what the paper misprints in this row, or empty
   * @param setting the one that a line is about, with settings down
   */
  public record Row(
      LinearCode code,
      List<Cell> cells,
      Optional<Published.Entry> paper,
      String misprint,
      int setting) {
    /** The lightest word of any setting. */
    public OptionalInt best() {
      return summaries().mapToInt(Summary::best).min();
    }

    /**
     * What all the row's runs prove together: "d = 47" or "47 ≤ d ≤ 52"; empty before the first.
     */
    public String interval() {
      return best().isEmpty()
          ? ""
          : Result.interval(
              summaries().mapToInt(Summary::lower).max().orElseThrow(), best().getAsInt());
    }

    private Stream<Summary> summaries() {
      return cells.stream().flatMap(cell -> cell.summary().stream());
    }
  }

  /**
   * A code under a setting.
   *
   * @param summary empty before the first result
   * @param failure why the first failed run failed, or empty
   * @param published the paper's weight for this method and these settings
   */
  public record Cell(
      Optional<Summary> summary, int failed, String failure, Optional<Published.Entry> published) {}

  /**
   * The finished runs of a cell.
   *
   * @param lower the highest lower bound proven
   * @param reached how many runs reached {@code best}
   * @param seconds the median search time
   * @param secondsToBest the median time at which a run found its lightest word
   */
  public record Summary(
      int runs,
      int lower,
      int best,
      double median,
      int reached,
      double seconds,
      double secondsToBest) {
    public double share() {
      return (double) reached / runs;
    }
  }

  public static Pivot of(StudyResults results) {
    return of(results, Layout.SETTINGS_ACROSS);
  }

  public static Pivot of(StudyResults results, Layout layout) {
    return new Pivot(
        results.plan(),
        IntStream.range(0, results.plan().study().codes().size())
            .mapToObj(code -> row(results, code))
            .toList(),
        layout);
  }

  /** The table's lines: the rows, or with settings down each row once for each setting. */
  public List<Row> lines() {
    return !layout.settingsDown()
        ? rows
        : rows.stream()
            .flatMap(
                row ->
                    IntStream.range(0, row.cells.size())
                        .mapToObj(
                            setting ->
                                new Row(row.code, row.cells, row.paper, row.misprint, setting)))
            .toList();
  }

  /** Sentences on failed runs, misprints, and how the best weights stand to the published ones. */
  public List<String> notes() {
    return PivotNotes.of(this);
  }

  /** The row of one code. */
  public static Row row(StudyResults results, int index) {
    StudyPlan plan = results.plan();
    LinearCode code = plan.study().codes().get(index).code();
    int table = plan.study().table();
    List<Published.Entry> printed =
        Published.table(table).stream().filter(entry -> entry.code().equals(code.name())).toList();
    List<Cell> cells = new ArrayList<>();
    for (int setting = 0; setting < plan.settings().size(); setting++) {
      List<StudyRun.Failed> failed = results.failed(index, setting);
      cells.add(
          new Cell(
              summary(results, index, setting),
              failed.size(),
              failed.isEmpty() ? "" : failed.getFirst().reason(),
              published(plan, plan.cell(index, setting), printed)));
    }
    return new Row(
        code,
        cells,
        printed.isEmpty() ? Published.lightest(code.name()) : Optional.empty(),
        printed.isEmpty() ? "" : printed.getFirst().note(),
        0);
  }

  private static Optional<Published.Entry> published(
      StudyPlan plan, int run, List<Published.Entry> printed) {
    try {
      Request request = plan.request(run);
      return printed.isEmpty()
          ? Published.matching(request)
          : printed.stream().filter(entry -> entry.matches(request)).findFirst();
    } catch (BadInputException e) {
      // The setting does not fit this code; the cell's failed runs say so.
      return Optional.empty();
    }
  }

  private static Optional<Summary> summary(StudyResults results, int code, int setting) {
    double[] weights = results.values(code, setting, Measure.WEIGHT);
    if (weights.length == 0) {
      return Optional.empty();
    }
    Quartiles spread = Quartiles.of(weights);
    return Optional.of(
        new Summary(
            weights.length,
            results.finished(code, setting).stream()
                .mapToInt(run -> run.result().lower().value())
                .max()
                .orElseThrow(),
            (int) spread.min(),
            spread.median(),
            (int) Arrays.stream(weights).filter(w -> w == spread.min()).count(),
            Quartiles.of(results.values(code, setting, Measure.SECONDS)).median(),
            Quartiles.of(results.values(code, setting, Measure.SECONDS_TO_BEST)).median()));
  }
}
