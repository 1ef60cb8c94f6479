package org.dmin.ui.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.search.Result;
import org.dmin.search.Times;
import org.dmin.store.RunRow;
import org.dmin.ui.common.Wording;

/** A line of the table: a run, or the runs of a study folded into one. */
sealed interface ResultLine {
  List<RunRow> runs();

  String text(ResultColumn column);

  /** What a column of numbers sorts it by. */
  double number(ResultColumn column);

  /**
   * One run.
   *
   * @param tuned the parameters changed most lately, which come first so that a cut cell shows them
   */
  record OfRun(RunRow row, List<String> tuned) implements ResultLine {
    @Override
    public List<RunRow> runs() {
      return List.of(row);
    }

    @Override
    public String text(ResultColumn column) {
      return column == ResultColumn.DIFFERS
          ? ResultColumn.differences(row, tuned)
          : column.text(row);
    }

    @Override
    public double number(ResultColumn column) {
      return column.number(row);
    }
  }

  /** A study's runs, the newest first. What {@code cells} lacks, the newest run says for all. */
  record OfStudy(List<RunRow> runs, Map<ResultColumn, Summed> cells) implements ResultLine {
    /** What a cell says of all the runs. */
    record Summed(String text, double number) {}

    static OfStudy of(List<RunRow> runs) {
      Map<ResultColumn, Summed> cells = new EnumMap<>(ResultColumn.class);
      Summed none = new Summed("", 0);
      double seconds = runs.stream().mapToDouble(RunRow::seconds).sum();
      long work = runs.stream().mapToLong(RunRow::evaluations).sum();
      long seeds = distinct(runs, RunRow::seed).size();
      cells.put(ResultColumn.ID, new Summed("", (double) runs.getFirst().id()));
      cells.put(
          ResultColumn.METHOD,
          new Summed(String.join(", ", new TreeSet<>(distinct(runs, RunRow::method))), 0));
      cells.put(
          ResultColumn.DIFFERS,
          new Summed("Study of " + Wording.count(runs.size(), "run") + varied(runs), 0));
      cells.put(ResultColumn.TIME, new Summed(Times.describe(seconds), seconds));
      cells.put(ResultColumn.TIME_TO_BEST, none);
      cells.put(ResultColumn.EVALUATIONS, new Summed(Wording.grouped(work), (double) work));
      cells.put(ResultColumn.ENDING, none);
      if (seeds > 1) {
        cells.put(ResultColumn.SEED, new Summed("×" + seeds, (double) seeds));
      }
      int codes = distinct(runs, RunRow::fingerprint).size();
      int lower = runs.stream().mapToInt(run -> run.lower().value()).max().orElseThrow();
      int upper = runs.stream().mapToInt(RunRow::upper).min().orElseThrow();
      if (codes == 1) {
        cells.put(ResultColumn.LOWER, new Summed(String.valueOf(lower), lower));
        cells.put(ResultColumn.UPPER, new Summed(String.valueOf(upper), upper));
        cells.put(ResultColumn.DISTANCE, new Summed(Result.interval(lower, upper), upper));
      } else {
        cells.put(ResultColumn.CODE, new Summed(codes + " codes", 0));
        Stream.of(
                ResultColumn.N,
                ResultColumn.K,
                ResultColumn.LOWER,
                ResultColumn.UPPER,
                ResultColumn.DISTANCE)
            .forEach(column -> cells.put(column, none));
      }
      return new OfStudy(runs, cells);
    }

    @Override
    public String text(ResultColumn column) {
      Summed cell = cells.get(column);
      return cell == null ? column.text(runs.getFirst()) : cell.text();
    }

    @Override
    public double number(ResultColumn column) {
      Summed cell = cells.get(column);
      return cell == null ? column.number(runs.getFirst()) : cell.number();
    }

    /** The parameters that vary within a method on one code, after a colon. */
    private static String varied(List<RunRow> runs) {
      Map<List<String>, Object> first = new HashMap<>();
      Set<String> names = new TreeSet<>();
      for (RunRow run : runs) {
        run.parameters()
            .values()
            .forEach(
                (name, value) -> {
                  if (!first
                      .computeIfAbsent(List.of(run.fingerprint(), run.method(), name), _ -> value)
                      .equals(value)) {
                    names.add(name);
                  }
                });
      }
      return names.isEmpty() ? "" : ": " + String.join(", ", names);
    }

    private static <T> Set<T> distinct(List<RunRow> runs, Function<RunRow, T> fact) {
      return runs.stream().map(fact).collect(Collectors.toSet());
    }
  }

  /** The lines of these runs, in their order; a study stands where its first run would. */
  static List<ResultLine> of(List<RunRow> rows, boolean folded) {
    Map<Long, List<RunRow>> studies =
        folded
            ? rows.stream()
                .filter(row -> row.study() != 0)
                .collect(Collectors.groupingBy(RunRow::study))
            : Map.of();
    List<ResultLine> lines = new ArrayList<>();
    List<String> tuned = tuned(rows);
    for (RunRow row : rows) {
      List<RunRow> study = studies.get(row.study());
      if (study == null) {
        lines.add(new OfRun(row, tuned));
      } else if (study.getFirst().id() == row.id()) {
        lines.add(OfStudy.of(study));
      }
    }
    return lines;
  }

  /** The parameters that change from one run of a method to the one before, the latest first. */
  private static List<String> tuned(List<RunRow> newestFirst) {
    Set<String> names = new LinkedHashSet<>();
    Map<String, RunRow> newer = new HashMap<>();
    for (RunRow row : newestFirst) {
      RunRow next = newer.put(row.method(), row);
      if (next != null && !next.parameters().equals(row.parameters())) {
        row.parameters()
            .values()
            .forEach(
                (name, value) -> {
                  if (!value.equals(next.parameters().values().get(name))) {
                    names.add(name);
                  }
                });
      }
    }
    return List.copyOf(names);
  }
}
