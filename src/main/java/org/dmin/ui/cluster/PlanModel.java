package org.dmin.ui.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.dmin.code.BadInputException;
import org.dmin.run.cluster.ClusterFolder;
import org.dmin.run.cluster.ClusterPlan;
import org.dmin.run.cluster.Cost;
import org.dmin.run.cluster.SlurmOptions;
import org.dmin.search.Control;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/** The fields of "Prepare for cluster", and the plan and forecast that they give. */
final class PlanModel {
  /** A plan that only waits for its folder. */
  record Ready(ClusterPlan plan, SlurmOptions options) {}

  /** The fields that a plan depends on; the others only change its script. */
  private record Basis(Subject subject, int tasks, String time) {}

  private record Planned(Basis basis, ClusterPlan plan, Cost cost) {}

  final ObjectProperty<Subject> subject;
  final StringProperty tasks = new SimpleStringProperty("8");
  final StringProperty cores = new SimpleStringProperty("1");
  final StringProperty time = new SimpleStringProperty("");
  final StringProperty memory = new SimpleStringProperty("");
  final StringProperty partition = new SimpleStringProperty("");
  final StringProperty account = new SimpleStringProperty("");
  final StringProperty command = new SimpleStringProperty("");
  final StringProperty forecast = new SimpleStringProperty("");
  final StringProperty problem = new SimpleStringProperty("");
  final ObjectProperty<Optional<Ready>> ready = new SimpleObjectProperty<>(Optional.empty());

  private final Ui ui;
  private final LatestTask planning;
  private @Nullable Planned planned;
  private @Nullable Subject underWay;
  private long edits;

  PlanModel(Ui ui, Subject first) {
    this.ui = ui;
    subject = new SimpleObjectProperty<>(first);
    planning = new LatestTask(ui);
    List.<Observable>of(subject, tasks, cores, time, memory, partition, account, command)
        .forEach(
            field ->
                field.subscribe(
                    () -> {
                      edits++;
                      update();
                    }));
    update();
  }

  void cancel() {
    planning.cancel();
  }

  /** Asks for a place and writes the folder there. */
  void write(Consumer<ClusterFolder> then) {
    ready
        .get()
        .ifPresent(
            now ->
                ui.dialogs()
                    .chooseFolder("Where to put the cluster folder")
                    .ifPresent(
                        parent ->
                            ui.compute(
                                "The cluster folder was not written",
                                () ->
                                    ClusterFolder.create(
                                        freePlace(parent, now.plan()), now.plan(), now.options()),
                                then)));
  }

  private void update() {
    ready.set(Optional.empty());
    problem.set("");
    try {
      Basis wanted = new Basis(subject.get(), whole(tasks, "tasks"), time.get().strip());
      SlurmOptions asked =
          new SlurmOptions(
              given(partition),
              given(account),
              wanted.time().isEmpty() ? null : SlurmOptions.parseLimit(wanted.time()),
              whole(cores, "cores"),
              given(memory),
              given(command));
      if (planned != null && planned.basis().equals(wanted)) {
        show(planned.plan(), planned.cost(), asked);
        return;
      }
      forecast.set("Planning, and measuring this machine…");
      // A plan under way for the same subject goes on: its search for a light word is the slow
      // part.
      if (!wanted.subject().equals(underWay)) {
        plan(wanted, asked);
      }
    } catch (BadInputException e) {
      refuse(Ui.describe(e));
    }
  }

  private void plan(Basis wanted, SlurmOptions asked) {
    Optional<ClusterPlan> proof =
        Optional.ofNullable(planned)
            .filter(last -> last.basis().subject().equals(wanted.subject()))
            .map(Planned::plan)
            .filter(plan -> plan.kind() == ClusterPlan.Kind.PROOF);
    underWay = wanted.subject();
    long editsAtStart = edits;
    planning.start(
        () -> {
          ClusterPlan plan =
              proof
                  .map(earlier -> earlier.proofIn(wanted.tasks()))
                  .orElseGet(() -> wanted.subject().plan(wanted.tasks(), asked));
          return new Planned(wanted, plan, plan.cost(new Control()));
        },
        done -> {
          underWay = null;
          planned = done;
          update();
        },
        failure -> {
          underWay = null;
          if (editsAtStart == edits) {
            refuse(failure);
          } else {
            update();
          }
        });
  }

  private void show(ClusterPlan plan, Cost cost, SlurmOptions asked) {
    SlurmOptions options = asked.timedFor(plan, cost);
    forecast.set(
        String.join(
            "\n",
            Stream.concat(
                    options.describe(plan, cost).stream(),
                    SlurmOptions.warnings(time.get(), plan.tasks()).stream())
                .map(line -> line.startsWith("d ") ? line : Wording.capitalized(line))
                .toList()));
    ready.set(Optional.of(new Ready(plan, options)));
  }

  private void refuse(String cause) {
    forecast.set("");
    problem.set(Wording.sentence(cause));
  }

  /** A new folder in the chosen one, named after the plan. */
  private static Path freePlace(Path parent, ClusterPlan plan) {
    String stem =
        Wording.abridged(plan.title().toLowerCase(Locale.ROOT), 50)
            .replaceAll("[^\\p{L}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    String name = stem.isEmpty() ? "study" : stem;
    Path place = parent.resolve(name);
    for (int number = 2; Files.exists(place); number++) {
      place = parent.resolve(name + "-" + number);
    }
    return place;
  }

  private static int whole(StringProperty field, String things) {
    String text = field.get().strip();
    if (!text.matches("\\d{1,9}")) {
      throw new BadInputException("the number of " + things + " must be a whole number");
    }
    return Integer.parseInt(text);
  }

  private static @Nullable String given(StringProperty field) {
    return field.get().isBlank() ? null : field.get().strip();
  }
}
