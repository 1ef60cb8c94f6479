package org.dmin.run.study.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmin.code.LinearCode;
import org.dmin.run.Csv;
import org.dmin.run.Published;
import org.dmin.run.ResultCsv;
import org.dmin.run.study.Setting;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;

/**
 * A study's runs as CSV rows: the columns of {@code dmin estimate}, then the run's number, its
 * setting, the published weights and why it failed.
 */
final class RunRows {
  private final StudyPlan plan;
  private final ResultCsv table;
  private final Pivot published;

  RunRows(StudyPlan plan) {
    this.plan = plan;
    table =
        new ResultCsv(
            plan.settings().stream().map(setting -> setting.method().name()).toList(),
            plan.study().codes().stream().anyMatch(code -> code.code().css().isPresent()));
    published = Pivot.of(StudyResults.of(plan, List.of()));
  }

  List<String> header() {
    List<String> header = new ArrayList<>(table.header());
    header.addAll(List.of("run", "setting", "published", "publishedLightest", "error"));
    return header;
  }

  List<Object> of(StudyRun run) {
    Pivot.Row row = published.rows().get(plan.codeOf(run.number()));
    int setting = plan.settingOf(run.number());
    List<Object> cells =
        switch (run) {
          case StudyRun.Finished finished -> table.row(finished.result());
          case StudyRun.Failed _ -> attempt(run.number());
        };
    cells.addAll(
        List.of(
            run.number(),
            plan.settings().get(setting).label(),
            weight(row.cells().get(setting).published()),
            weight(Published.lightest(row.code().name())),
            run instanceof StudyRun.Failed failed ? Csv.ascii(failed.reason()) : ""));
    return cells;
  }

  /** What is known of a run without a result. */
  private List<Object> attempt(int run) {
    LinearCode code = plan.study().codes().get(plan.codeOf(run)).code();
    Setting setting = plan.settings().get(plan.settingOf(run));
    Map<String, Object> known = new HashMap<>(setting.parameters());
    known.putAll(
        Map.of(
            "code",
            code.name(),
            "n",
            code.n(),
            "k",
            code.k(),
            "method",
            setting.method().name(),
            "seed",
            plan.seedOf(run),
            "stopReason",
            "failed"));
    return new ArrayList<>(
        table.header().stream().map(name -> known.getOrDefault(name, "")).toList());
  }

  private static Object weight(Optional<Published.Entry> entry) {
    return entry
        .filter(Published.Entry::comparable)
        .<Object>map(Published.Entry::weight)
        .orElse("");
  }
}
