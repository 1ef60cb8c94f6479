package org.dmin.ui.results;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.TableColumn;
import org.dmin.code.LinearCode;
import org.dmin.run.Methods;
import org.dmin.search.Method;
import org.dmin.search.Times;
import org.dmin.search.parameter.Parameter;
import org.dmin.store.RunRow;
import org.dmin.ui.common.Columns;
import org.dmin.ui.common.Wording;

/** The table's columns: how each words a run, and how it sorts. */
enum ResultColumn {
  ID("Id", 48, true, row -> String.valueOf(row.id()), RunRow::id),
  SAVED("When", 96, false, ResultColumn::when, RunRow::id),
  CODE(
      "Code",
      104,
      false,
      row -> Wording.codeName(row.code()),
      row -> (double) row.n() * (LinearCode.MAX_LENGTH + 1) + row.k()),
  N("n", 52, true, row -> String.valueOf(row.n()), RunRow::n),
  K("k", 52, true, row -> String.valueOf(row.k()), RunRow::k),
  METHOD("Method", 70, false, RunRow::method, _ -> 0),
  DIFFERS("What differs", 120, false, row -> differences(row, List.of()), _ -> 0),
  DISTANCE("Distance", 96, false, RunRow::interval, RunRow::upper),
  LOWER("Lower", 58, true, row -> String.valueOf(row.lower().value()), row -> row.lower().value()),
  UPPER("Upper", 58, true, row -> String.valueOf(row.upper()), RunRow::upper),
  TIME("Time", 64, true, row -> Times.describe(row.seconds()), RunRow::seconds),
  TIME_TO_BEST(
      "Time to best", 96, true, row -> Times.describe(row.secondsToBest()), RunRow::secondsToBest),
  EVALUATIONS(
      "Evaluations", 100, true, row -> Wording.grouped(row.evaluations()), RunRow::evaluations),
  SEED("Seed", 52, true, row -> String.valueOf(row.seed()), RunRow::seed),
  ENDING(
      "Ended",
      80,
      false,
      row -> row.exact() ? "proven" : row.ending().equals("time") ? "time up" : row.ending(),
      _ -> 0),
  LABEL("Label", 70, false, RunRow::label, _ -> 0);

  private static final DateTimeFormatter THIS_YEAR =
      DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.US);
  private static final DateTimeFormatter OTHER_YEAR =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

  private final String title;
  private final int width;
  private final boolean numeric;

  @SuppressWarnings("ImmutableEnumChecker") // a function without state
  private final Function<RunRow, String> text;

  @SuppressWarnings("ImmutableEnumChecker") // likewise
  private final ToDoubleFunction<RunRow> number;

  ResultColumn(
      String title,
      int width,
      boolean numeric,
      Function<RunRow, String> text,
      ToDoubleFunction<RunRow> number) {
    this.title = title;
    this.width = width;
    this.numeric = numeric;
    this.text = text;
    this.number = number;
  }

  String title() {
    return title;
  }

  int width() {
    return width;
  }

  String text(RunRow row) {
    return text.apply(row);
  }

  double number(RunRow row) {
    return number.applyAsDouble(row);
  }

  boolean isNumeric() {
    return numeric;
  }

  static List<String> titles(ResultColumn... columns) {
    return Arrays.stream(columns).map(ResultColumn::title).toList();
  }

  /** The columns whose titles are not among these. */
  static List<ResultColumn> without(Set<String> titles) {
    return Arrays.stream(values()).filter(column -> !titles.contains(column.title)).toList();
  }

  /** The order for one sort: by number, then by text, which it words only once for each line. */
  Comparator<ResultLine> order() {
    IdentityHashMap<ResultLine, String> texts = new IdentityHashMap<>();
    return Comparator.<ResultLine>comparingDouble(line -> line.number(this))
        .thenComparing(line -> texts.computeIfAbsent(line, _ -> line.text(this)));
  }

  TableColumn<ResultLine, String> column() {
    Function<ResultLine, String> cell = line -> line.text(this);
    TableColumn<ResultLine, String> column =
        numeric ? Columns.number(title, width, cell) : Columns.text(title, width, cell);

    column.setUserData(this);
    if (this == LOWER || this == UPPER || this == DISTANCE) {
      column.getStyleClass().add("bound");
    }
    return column;
  }

  private static String when(RunRow row) {
    java.time.ZonedDateTime time = row.saved().atZone(ZoneId.systemDefault());
    return (time.getYear() == java.time.Year.now(time.getZone()).getValue()
            ? THIS_YEAR
            : OTHER_YEAR)
        .format(time);
  }

  /**
   * The settings that are not the method's plain defaults, which includes those that follow the
   * code. Those named in {@code first} lead.
   */
  static String differences(RunRow row, List<String> first) {
    StringJoiner parts = new StringJoiner("  ");
    for (Method method : Methods.ALL) {
      if (method.name().equals(row.method())) {
        for (Parameter parameter :
            method.parameters().stream()
                .sorted(
                    Comparator.comparingInt(
                        each ->
                            first.contains(each.name())
                                ? first.indexOf(each.name())
                                : first.size()))
                .toList()) {
          Object value = row.parameters().values().get(parameter.name());
          if (value != null && !Parameter.text(value).equals(parameter.defaultText())) {
            parts.add(parameter.name() + "=" + Parameter.text(value));
          }
        }
      }
    }
    if (row.limits().time() != null) {
      parts.add("time=" + Times.text(row.limits().time()));
    }
    if (row.limits().target() > 0) {
      parts.add("target=" + row.limits().target());
    }
    return parts.toString();
  }
}
