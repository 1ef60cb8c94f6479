package org.dmin.ui.study;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.search.Result;
import org.dmin.ui.common.Columns;
import org.dmin.ui.common.Wording;

/** A row for each run that has ended. */
final class RunsPage implements Page {
  private record Row(StudyPlan plan, StudyRun run) {
    String fact(Function<Result, Object> fact) {
      return run instanceof StudyRun.Finished finished
          ? fact.apply(finished.result()).toString()
          : "";
    }

    String outcome() {
      return run instanceof StudyRun.Failed failed
          ? "failed: " + failed.reason()
          : fact(result -> result.stopReason().text());
    }
  }

  private final TableView<Row> table = StudyTables.dense("study-runs", "Runs of the study");

  RunsPage() {
    table
        .getColumns()
        .setAll(
            List.of(
                StudyTables.<Row>number("run", 55, row -> Integer.toString(row.run().number())),
                Columns.<Row>text(
                    "code",
                    120,
                    row ->
                        Wording.codeName(
                            row.plan()
                                .study()
                                .codes()
                                .get(row.plan().codeOf(row.run().number()))
                                .name())),
                Columns.<Row>text(
                    "setting",
                    220,
                    row ->
                        row.plan()
                            .settings()
                            .get(row.plan().settingOf(row.run().number()))
                            .label()),
                StudyTables.<Row>number(
                    "seed", 55, row -> Long.toString(row.plan().seedOf(row.run().number()))),
                StudyTables.<Row>number(
                    "lower", 60, row -> row.fact(result -> result.lower().value())),
                StudyTables.<Row>number("upper", 60, row -> row.fact(Result::upper)),
                StudyTables.<Row>number(
                    "seconds", 80, row -> row.fact(result -> Wording.rounded(result.seconds(), 3))),
                Columns.text("outcome", 240, Row::outcome)));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
  }

  @Override
  public Node node() {
    return table;
  }

  @Override
  public Function<StudyResults, Runnable> update() {
    return results -> {
      List<Row> rows = results.runs().stream().map(run -> new Row(results.plan(), run)).toList();
      return () -> StudyTables.refill(table, rows);
    };
  }
}
