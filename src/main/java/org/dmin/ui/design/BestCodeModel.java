package org.dmin.ui.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.design.Candidate;
import org.dmin.design.Design;
import org.dmin.design.DesignRequest;
import org.dmin.run.Curves;
import org.dmin.run.DesignTables;
import org.dmin.search.Limits;
import org.dmin.search.StopReason;
import org.dmin.search.Times;
import org.dmin.store.History;
import org.dmin.store.RunRow;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;

/** The search for the best code of a size: its form, its run and what it has found. */
final class BestCodeModel {
  final StringProperty length = new SimpleStringProperty("64");
  final StringProperty dimension = new SimpleStringProperty("32");
  final StringProperty atLeast = new SimpleStringProperty("");
  final StringProperty time = new SimpleStringProperty("");
  final StringProperty seed = new SimpleStringProperty("1");
  final ObservableMap<String, String> parameters = FXCollections.observableHashMap();
  final ObjectProperty<Optional<Design>> design = new SimpleObjectProperty<>(Optional.empty());
  final Pursuit<Design> pursuit;

  private final Ui ui;
  private final Storage storage;
  private final Consumer<RunRow> onSaved;
  private final Consumer<LinearCode> onOpen;

  /** The specs of this design that are in the history. */
  private final Set<String> saved = new HashSet<>();

  BestCodeModel(Ui ui, Storage storage, Consumer<RunRow> onSaved, Consumer<LinearCode> onOpen) {
    this.ui = ui;
    this.storage = storage;
    this.onSaved = onSaved;
    this.onOpen = onOpen;
    pursuit = new Pursuit<>(ui, now -> design.set(Optional.of(now)));
  }

  void run() {
    pursuit.attempt(() -> start(request()));
  }

  private DesignRequest request() {
    Limits limits =
        new Limits(
            time.get().isBlank() ? null : Times.parse(time.get().strip()),
            atLeast.get().isBlank() ? 0 : whole("the wanted distance", atLeast));
    if (!seed.get().strip().matches("-?\\d{1,18}")) {
      throw new BadInputException("the seed must be a whole number");
    }
    return DesignRequest.of(
            whole("the length", length),
            whole("the dimension", dimension),
            new HashMap<>(parameters))
        .withLimits(limits)
        .withSeed(Long.parseLong(seed.get().strip()));
  }

  static int whole(String what, StringProperty field) {
    if (!field.get().strip().matches("[1-9]\\d{0,8}")) {
      throw new BadInputException(what + " must be a whole number of 1 or more");
    }
    return Integer.parseInt(field.get().strip());
  }

  private void start(DesignRequest request) {
    saved.clear();
    design.set(Optional.empty());
    pursuit.start(
        (control, news) -> {
          Design found =
              request.run(
                  control,
                  standing -> {
                    if (!standing.candidates().isEmpty()) {
                      news.accept(new Design(request, standing, StopReason.STOPPED));
                    }
                  });
          news.accept(found);
          return save(storage.history(), found, found.best());
        },
        row -> {
          saved.add(row.code());
          onSaved.accept(row);
        });
  }

  private static RunRow save(History history, Design design, Candidate candidate) {
    return history.save(design.asRun(candidate), design.result(candidate), Curves.NONE);
  }

  /** Makes a candidate the window's code, with its proof in the history. */
  void open(Candidate candidate) {
    Design from = design.get().orElseThrow();
    if (saved.add(candidate.spec())) {
      storage.ask(
          history -> save(history, from, candidate),
          row -> {
            onSaved.accept(row);
            onOpen.accept(candidate.code());
          });
    } else {
      onOpen.accept(candidate.code());
    }
  }

  void exportCandidates() {
    design
        .get()
        .ifPresent(
            now ->
                ui.exportText(
                    "Export the candidates",
                    stem(now) + "-candidates.csv",
                    out -> DesignTables.writeCsv(out, DesignTables.rows(now.standing()))));
  }

  /** What the names of exported files start with. */
  static String stem(Design design) {
    return "design-" + design.request().n() + "-" + design.request().k();
  }

  String status() {
    return design
        .get()
        .map(
            now ->
                Wording.metric((double) now.standing().tried())
                    + " codes tried in "
                    + Times.describe(now.standing().seconds())
                    + (pursuit.running.get() ? "" : " · " + now.stopReason().describe()))
        .orElse(pursuit.running.get() ? "Starting…" : "");
  }
}
