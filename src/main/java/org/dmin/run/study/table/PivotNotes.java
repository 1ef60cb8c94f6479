package org.dmin.run.study.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.run.Published;
import org.dmin.run.study.Preset;
import org.dmin.run.study.StudyPlan;

/** The sentences under a pivot table. */
final class PivotNotes {
  private static final int MOST_FAILURES = 10;
  private static final int MOST_TALLIES = 8;

  private PivotNotes() {}

  /** One of our weights beside the published one. */
  private record Pair(int ours, int published) {}

  static List<String> of(Pivot pivot) {
    List<String> notes = new ArrayList<>(failures(pivot));
    if (pivot.plan().study().table() == Preset.SETTINGS_TABLE) {
      notes.addAll(settings(pivot.plan()));
    }
    int settings = pivot.plan().settings().size();
    if (settings <= MOST_TALLIES) {
      IntStream.range(0, settings).forEach(setting -> tally(pivot, setting).ifPresent(notes::add));
    }
    List<Pair> overall =
        pivot.rows().stream()
            .filter(row -> row.best().isPresent())
            .flatMap(
                row ->
                    row
                        .paper()
                        .map(entry -> new Pair(row.best().getAsInt(), entry.weight()))
                        .stream())
            .toList();
    tally("Against the paper's lightest by any method", overall).ifPresent(notes::add);
    pivot.rows().stream()
        .filter(row -> !row.misprint().isEmpty())
        .forEach(row -> notes.add("* " + row.code().name() + ", " + row.misprint() + "."));
    Formula.of(pivot.plan().study()).ifPresent(formula -> notes.add(formula.meaning()));
    if (pivot.rows().stream()
        .anyMatch(
            row ->
                row.paper().isPresent()
                    || row.cells().stream().anyMatch(cell -> cell.published().isPresent()))) {
      notes.add(
          "Published values, for comparison only: "
              + Published.SOURCE
              + ". Later literature has not been checked.");
    }
    return notes;
  }

  private static List<String> failures(Pivot pivot) {
    List<String> all = new ArrayList<>();
    for (Pivot.Row row : pivot.rows()) {
      for (int setting = 0; setting < row.cells().size(); setting++) {
        Pivot.Cell cell = row.cells().get(setting);
        if (cell.failed() > 0) {
          all.add(
              StudyPlan.count(cell.failed(), "run")
                  + " of "
                  + pivot.plan().settings().get(setting).label()
                  + " on "
                  + row.code().name()
                  + " failed: "
                  + cell.failure());
        }
      }
    }
    return all.size() <= MOST_FAILURES
        ? all
        : Stream.concat(
                all.stream().limit(MOST_FAILURES),
                Stream.of("More runs failed; the table of runs says why."))
            .toList();
  }

  /** What the paper's table 5 lists: each method's settings. */
  private static List<String> settings(StudyPlan plan) {
    return plan.study().methods().stream()
        .map(
            sweep ->
                sweep.method().name()
                    + ": "
                    + sweep.method().parameters().stream()
                        .map(
                            p ->
                                p.name()
                                    + " "
                                    + String.join(
                                        " and ",
                                        sweep
                                            .parameters()
                                            .getOrDefault(p.name(), List.of(p.defaultText()))))
                        .collect(Collectors.joining(", "))
                    + ".")
        .toList();
  }

  private static Optional<String> tally(Pivot pivot, int setting) {
    List<Pair> pairs = new ArrayList<>();
    for (Pivot.Row row : pivot.rows()) {
      Pivot.Cell cell = row.cells().get(setting);
      cell.published()
          .filter(Published.Entry::comparable)
          .flatMap(entry -> cell.summary().map(ours -> new Pair(ours.best(), entry.weight())))
          .ifPresent(pairs::add);
    }
    return tally(pivot.plan().settings().get(setting).label(), pairs);
  }

  private static Optional<String> tally(String subject, List<Pair> pairs) {
    long lighter = pairs.stream().filter(pair -> pair.ours() < pair.published()).count();
    long heavier = pairs.stream().filter(pair -> pair.ours() > pair.published()).count();
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            subject
                + ": the best word is lighter than this paper's on "
                + StudyPlan.count(lighter, "code")
                + ", equal on "
                + (pairs.size() - lighter - heavier)
                + ", heavier on "
                + heavier
                + ".");
  }
}
