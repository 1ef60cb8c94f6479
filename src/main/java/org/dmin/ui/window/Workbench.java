package org.dmin.ui.window;

import java.util.List;
import java.util.OptionalInt;
import org.dmin.run.Curves;
import org.dmin.run.study.RunListener;
import org.dmin.run.study.Study;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.store.History;
import org.dmin.store.RunRow;
import org.dmin.ui.code.CodeModel;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.proof.ProofModel;
import org.dmin.ui.results.ResultActions;
import org.dmin.ui.results.ResultsModel;
import org.dmin.ui.running.Knowledge;
import org.dmin.ui.running.RunModel;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;
import org.dmin.ui.tuning.Setup;

/**
 * The window's models and how they feed each other: setup → runs → history → what is shown and
 * known.
 */
final class Workbench implements AutoCloseable {
  final Ui ui;
  final Storage storage;
  final CodeModel codes;
  final Setup setup;
  final RunModel runs;
  final ResultsModel results;
  final ResultActions resultActions;
  final ShownRuns shown;
  final Knowledge knowledge;
  final ProofModel proofs;

  private OptionalInt found = OptionalInt.empty();

  Workbench(Ui ui, History history) {
    this.ui = ui;
    storage = new Storage(ui, history);
    codes = new CodeModel(ui, storage);
    setup = new Setup(codes, storage);
    runs = new RunModel(ui, storage, setup);
    results = new ResultsModel(ui, storage);
    resultActions = new ResultActions(ui, storage, results, setup, runs);
    shown = new ShownRuns(ui, storage, codes, runs);
    knowledge = new Knowledge(storage, codes, runs);
    proofs = new ProofModel(ui, storage, setup, runs);
    runs.onEnded((row, _) -> results.add(row));
    runs.onSubmitted(() -> results.selected().set(List.of()));
    results.selected().subscribe((_, rows) -> shown.select(rows));
    results.onChange(this::readHistoryOfCode);
    codes
        .chosen()
        .subscribe(
            (_, _) -> {
              results.selected().set(List.of());
              readHistoryOfCode();
            });
  }

  /** What Find d has reached on a run's code, if that is the current one. */
  OptionalInt foundWeight(RunSnapshot run) {
    return codes.chosen().get().filter(code -> run.isOn(code.code())).isPresent()
        ? found
        : OptionalInt.empty();
  }

  /** Saves a study, and lists each of its runs once that is saved. Any thread may call it. */
  RunListener studySaver(long id, Study study) {
    return storage.history().studies().saver(id, study, results::addSoon);
  }

  /** Saves a run that was made elsewhere, and shows it. */
  void adopt(Request request, Result result, String label) {
    storage.ask(
        history -> history.save(request, result, Curves.NONE, label),
        row ->
            setup.restore(
                request,
                () -> {
                  results.add(row);
                  shown.select(List.of(row));
                }));
  }

  @Override
  public void close() {
    codes.cancel();
    setup.methods().flush();
    runs.close();
    storage.close();
  }

  private void readHistoryOfCode() {
    shown.keepOnly(results::contains);
    codes
        .chosen()
        .get()
        .ifPresent(
            code -> {
              List<RunRow> rows = results.rowsOf(code.fingerprint());
              found =
                  rows.stream()
                      .filter(row -> Setup.isFinder(row.method()))
                      .mapToInt(RunRow::upper)
                      .min();
              knowledge.reload(code, rows);
              rows.stream()
                  .filter(row -> row.study() == 0 && row.code().equals(code.code().name()))
                  .findFirst()
                  .ifPresent(shown::fallBackOn);
            });
  }
}
