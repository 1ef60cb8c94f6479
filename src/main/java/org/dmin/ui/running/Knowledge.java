package org.dmin.ui.running;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.search.CssAnswer;
import org.dmin.search.Result;
import org.dmin.store.BestInterval;
import org.dmin.store.RunRow;
import org.dmin.ui.code.ChosenCode;
import org.dmin.ui.code.CodeModel;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Wording;

/**
 * The best interval for the current code: from theory, from all its saved runs, and from the run
 * under way.
 */
public final class Knowledge {
  /**
   * Both bounds with their grounds.
   *
   * @param upperReason where the lightest word comes from
   */
  public record Known(LowerBound lower, int upper, String upperReason) {
    public boolean exact() {
      return lower.value() == upper;
    }

    public String interval() {
      return Result.interval(lower.value(), upper);
    }

    Known with(LowerBound bound, int weight, String reason) {
      return new Known(
          lower.max(bound), Math.min(upper, weight), weight < upper ? reason : upperReason);
    }
  }

  /** The newest runs, each of which must be read for its sides. */
  private static final int RUNS_FOR_SIDES = 100;

  private final Storage storage;
  private final CodeModel codes;
  private final RunModel runs;
  private final ReadOnlyObjectWrapper<Optional<Known>> known =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<CssAnswer>> sides =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  public Knowledge(Storage storage, CodeModel codes, RunModel runs) {
    this.storage = storage;
    this.codes = codes;
    this.runs = runs;
    codes
        .chosen()
        .subscribe(
            code -> {
              known.set(code.map(Knowledge::withoutSearch));
              sides.set(Optional.empty());
            });
    runs.current().subscribe(run -> run.ifPresent(this::add));
    runs.onEnded((_, run) -> add(run));
  }

  public ReadOnlyObjectProperty<Optional<Known>> known() {
    return known.getReadOnlyProperty();
  }

  /** Of a CSS code, what its ended runs show of each side. */
  public ReadOnlyObjectProperty<Optional<CssAnswer>> sides() {
    return sides.getReadOnlyProperty();
  }

  /** Whether a run is on the code that this is about. */
  public boolean isAbout(RunSnapshot run) {
    return codes.chosen().get().filter(code -> run.isOn(code.code())).isPresent();
  }

  /**
   * Reads the interval from the history again; the rows are the code's, and only say who found the
   * word.
   */
  public void reload(ChosenCode code, List<RunRow> rows) {
    if (code.code().css().isPresent()) {
      storage.ask(
          history ->
              rows.stream()
                  .limit(RUNS_FOR_SIDES)
                  .flatMap(row -> history.result(row.id()).css().stream())
                  .reduce(CssAnswer::with),
          saved -> {
            if (codes.chosen().get().filter(code::equals).isPresent()) {
              showSides(saved, code.code());
            }
          });
    }
    storage.ask(
        history -> history.best(code.fingerprint()),
        best -> {
          if (codes.chosen().get().filter(code::equals).isPresent()) {
            Known start = withoutSearch(code);
            known.set(
                Optional.of(
                    best.map(saved -> start.with(saved.lower(), saved.upper(), finder(saved, rows)))
                        .orElse(start)));
            runs.current().get().ifPresent(this::add);
          }
        });
  }

  /** The same code may have come from another file before, with another claim. */
  private void showSides(Optional<CssAnswer> answer, LinearCode code) {
    sides.set(
        answer.map(a -> new CssAnswer(a.pauli(), a.x(), a.z(), code.css().orElseThrow().claim())));
  }

  private static Known withoutSearch(ChosenCode code) {
    return new Known(code.lower(), code.lightestRow().weight(), "lightest generator row");
  }

  private static String finder(BestInterval best, List<RunRow> rows) {
    return "lightest word"
        + rows.stream()
            .filter(row -> row.upper() == best.upper())
            .min(Comparator.comparingLong(RunRow::id))
            .map(row -> ", from " + row.method())
            .orElse("")
        + (best.runs() > 1 ? ", best of " + Wording.count(best.runs(), "run") : "");
  }

  private void add(RunSnapshot run) {
    if (isAbout(run)) {
      run.result()
          .flatMap(Result::css)
          .ifPresent(
              answer -> sides.set(Optional.of(sides.get().map(answer::with).orElse(answer))));
      int weight = run.word().map(BitVector::weight).orElse(Integer.MAX_VALUE);
      known.set(
          known
              .get()
              .map(
                  old ->
                      old.with(
                          run.lower(),
                          weight,
                          "lightest word, from " + run.method().name() + place(run))));
    }
  }

  private static String place(RunSnapshot run) {
    return run.word()
        .flatMap(
            word ->
                run.curves().generations().stream()
                    .filter(g -> g.best() == word.weight())
                    .findFirst())
        .map(generation -> ", generation " + generation.generation())
        .orElse("");
  }
}
