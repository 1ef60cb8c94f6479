package org.dmin.run.study.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dmin.run.Published;
import org.dmin.run.study.Setting;
import org.dmin.search.Method;
import org.dmin.search.Times;
import org.dmin.search.parameter.Parameter;

/**
 * A column of the pivot table. The window, the terminal, CSV and LaTeX all show the same list of
 * them.
 *
 * @param group the label of its setting; empty for a column about the code, and with settings down
 * @param value a row's number or text, or nothing
 */
public record PivotColumn(
    String group, String heading, Kind kind, Function<Pivot.Row, Optional<?>> value) {
  /** How a value is shown. */
  public enum Kind {
    NAME,
    SETTING,
    INTERVAL,
    NUMBER,
    BEST,
    MEDIAN,
    SHARE,
    SECONDS,
    PUBLISHED,
    REMARK;

    /** What such a column holds, where its heading does not say it all. */
    public String help() {
      return switch (this) {
        case INTERVAL -> "What the runs of this row prove together.";
        case BEST -> "The lightest word over the seeds. The lightest of the row is in bold.";
        case MEDIAN -> "The median over the seeds of each run's lightest word.";
        case SHARE -> "The share of this setting's runs that reached its best weight.";
        case SECONDS -> "The median over the seeds. The paper's times are from a 1.83 GHz Core 2.";
        case PUBLISHED -> "The paper's weight, for comparison only.";
        case NAME, SETTING, NUMBER, REMARK -> "";
      };
    }
  }

  /**
   * The columns of a study's table. They do not depend on which runs have ended, but for that of
   * failed runs.
   */
  public static List<PivotColumn> of(Pivot pivot) {
    List<PivotColumn> columns = new ArrayList<>();
    columns.add(new PivotColumn("", "code", Kind.NAME, row -> Optional.of(row.code().name())));
    columns.add(new PivotColumn("", "n", Kind.NUMBER, row -> Optional.of(row.code().n())));
    columns.add(new PivotColumn("", "k", Kind.NUMBER, row -> Optional.of(row.code().k())));
    Formula.of(pivot.plan().study())
        .ifPresent(
            f ->
                columns.add(
                    new PivotColumn(
                        "", f.heading(), Kind.NUMBER, row -> Optional.of(f.at(row.code().n())))));
    columns.add(new PivotColumn("", "proven", Kind.INTERVAL, row -> Optional.of(row.interval())));
    List<Setting> settings = pivot.plan().settings();
    if (pivot.layout().settingsDown()) {
      columns.add(
          new PivotColumn(
              "",
              "setting",
              Kind.SETTING,
              row -> Optional.of(settings.get(row.setting()).label())));
      columns.addAll(ofSettings(pivot, "", settings, row -> row.cells().get(row.setting())));
    } else {
      for (int i = 0; i < settings.size(); i++) {
        int setting = i;
        columns.addAll(
            ofSettings(
                pivot,
                settings.get(i).label(),
                settings.subList(i, i + 1),
                row -> row.cells().get(setting)));
      }
    }
    if (!pivot.layout().settingsDown()
        && pivot.rows().stream().anyMatch(row -> row.paper().isPresent())) {
      columns.add(
          new PivotColumn(
              "",
              "paper's lightest",
              Kind.PUBLISHED,
              row -> row.paper().map(Published.Entry::weight)));
      columns.add(new PivotColumn("", "ours is", Kind.REMARK, PivotColumn::verdict));
    }
    return columns.stream()
        .filter(column -> !pivot.layout().hidden().contains(column.kind()))
        .toList();
  }

  /** The columns in runs of one group. */
  public static List<List<PivotColumn>> groups(List<PivotColumn> columns) {
    List<List<PivotColumn>> groups = new ArrayList<>();
    for (PivotColumn column : columns) {
      if (groups.isEmpty() || !groups.getLast().getFirst().group().equals(column.group())) {
        groups.add(new ArrayList<>());
      }
      groups.getLast().add(column);
    }
    return groups;
  }

  /** A row's value for reading. A star marks a row with a misprint in the paper. */
  public String text(Pivot.Row row) {
    return value
        .apply(row)
        .map(
            v ->
                switch (kind) {
                  case SHARE -> percent((Double) v);
                  case SECONDS -> (Double) v < 0.0005 ? "<1 ms" : Times.describe((Double) v);
                  case PUBLISHED -> v + (row.misprint().isEmpty() ? "" : "*");
                  default -> Parameter.text(v);
                })
        .orElse("");
  }

  /** Whether this is a setting's best weight and no other setting of the row has a lighter one. */
  public boolean leads(Pivot.Row row) {
    return kind == Kind.BEST
        && row.cells().size() > 1
        && row.best().isPresent()
        && value.apply(row).equals(Optional.of(row.best().getAsInt()));
  }

  /** Whether its values are words, which stand to the left. */
  public boolean isText() {
    return kind == Kind.NAME
        || kind == Kind.SETTING
        || kind == Kind.INTERVAL
        || kind == Kind.REMARK;
  }

  private static List<PivotColumn> ofSettings(
      Pivot pivot, String group, List<Setting> settings, Function<Pivot.Row, Pivot.Cell> cell) {
    List<Pivot.Cell> cells = pivot.lines().stream().map(cell).toList();
    Function<Pivot.Row, Optional<Pivot.Summary>> ours = cell.andThen(Pivot.Cell::summary);
    List<PivotColumn> columns = new ArrayList<>();
    columns.add(
        new PivotColumn(group, "best", Kind.BEST, row -> ours.apply(row).map(Pivot.Summary::best)));
    if (cells.stream().anyMatch(c -> c.published().isPresent())) {
      columns.add(
          new PivotColumn(
              group,
              "paper",
              Kind.PUBLISHED,
              row -> cell.apply(row).published().map(Published.Entry::weight)));
    }
    if (pivot.plan().study().seeds().count() > 1) {
      columns.add(
          new PivotColumn(
              group, "median", Kind.MEDIAN, row -> ours.apply(row).map(Pivot.Summary::median)));
      columns.add(
          new PivotColumn(
              group, "at best", Kind.SHARE, row -> ours.apply(row).map(Pivot.Summary::share)));
    }
    columns.add(
        new PivotColumn(
            group, "time", Kind.SECONDS, row -> ours.apply(row).map(Pivot.Summary::seconds)));
    // Where the clock or a proof ends a run, its length says little about how soon the word came.
    if (pivot.plan().study().limits().time() != null
        || settings.stream().anyMatch(setting -> setting.method().plot() == Method.Plot.BOUNDS)) {
      columns.add(
          new PivotColumn(
              group,
              "time to best",
              Kind.SECONDS,
              row -> ours.apply(row).map(Pivot.Summary::secondsToBest)));
    }
    if (cells.stream().anyMatch(c -> publishedTime(c).isPresent())) {
      columns.add(
          new PivotColumn(
              group, "paper's time", Kind.SECONDS, row -> publishedTime(cell.apply(row))));
    }
    if (cells.stream().anyMatch(c -> c.failed() > 0)) {
      columns.add(
          new PivotColumn(
              group,
              "failed",
              Kind.NUMBER,
              row -> Optional.of(cell.apply(row).failed()).filter(count -> count > 0)));
    }
    return columns;
  }

  private static Optional<Double> publishedTime(Pivot.Cell cell) {
    return cell.published().flatMap(entry -> entry.seconds().stream().boxed().findFirst());
  }

  /** Never rounds to none or to all. */
  private static String percent(double share) {
    return share < 0.005
        ? "<1%"
        : share < 1 && share >= 0.995 ? ">99%" : Math.round(100 * share) + "%";
  }

  private static Optional<String> verdict(Pivot.Row row) {
    return row.paper()
        .filter(_ -> row.best().isPresent())
        .map(entry -> row.best().getAsInt() - entry.weight())
        .map(
            excess ->
                excess < 0
                    ? "lighter by " + -excess
                    : excess > 0 ? "heavier by " + excess : "equal");
  }
}
