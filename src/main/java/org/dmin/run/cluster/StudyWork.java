package org.dmin.run.cluster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.run.StoredJson;
import org.dmin.run.study.Descent;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.run.study.StudyRunner;
import org.dmin.search.Control;
import org.dmin.search.Result;
import tools.jackson.databind.JsonNode;

/**
 * A study: its runs are dealt out like cards, so that each task gets its part of every code and
 * setting.
 */
final class StudyWork implements Work<List<StudyRun>> {
  private final StudyPlan plan;
  private final int tasks;

  StudyWork(StudyPlan plan, int tasks) {
    this.plan = plan;
    this.tasks = tasks;
  }

  @Override
  public List<StudyRun> start(int task) {
    return List.of();
  }

  @Override
  public List<StudyRun> run(
      int task,
      List<StudyRun> from,
      int threads,
      Control control,
      Consumer<Supplier<List<StudyRun>>> live) {
    StudyRunner runner = new StudyRunner(plan);
    Supplier<List<StudyRun>> present =
        () -> Stream.concat(from.stream(), runner.results().runs().stream()).toList();
    live.accept(present);
    Set<Integer> ended = from.stream().map(StudyRun::number).collect(Collectors.toSet());
    runner.run(
        share(task).filter(run -> !ended.contains(run)), threads, control, (_, _, _, _) -> {});
    return present.get();
  }

  @Override
  public boolean done(int task, List<StudyRun> runs) {
    return runs.size() == size(task);
  }

  @Override
  public double fraction(int task, List<StudyRun> runs) {
    return (double) runs.size() / size(task);
  }

  @Override
  public Map<String, Object> fields(List<StudyRun> runs) {
    return Map.of("runs", runs.stream().map(StudyWork::runFields).toList());
  }

  @Override
  public List<StudyRun> read(int task, JsonNode json) {
    Set<Integer> open = share(task).boxed().collect(Collectors.toCollection(HashSet::new));
    List<StudyRun> runs = new ArrayList<>();
    for (JsonNode run : json.required("runs")) {
      int number = run.required("run").intValue();
      if (!open.remove(number)) {
        throw new BadInputException(
            "run " + number + " is there twice or is not one of task " + task);
      }
      runs.add(
          run.has("error")
              ? new StudyRun.Failed(number, run.required("error").stringValue())
              : finished(number, run));
    }
    return runs;
  }

  @Override
  public Outcome merge(List<List<StudyRun>> states) {
    return new Outcome.OfStudy(
        StudyResults.of(plan, states.stream().flatMap(List::stream).toList()));
  }

  @Override
  public Cost cost(Control control) {
    return Pilot.cost(plan, control, plan.describe());
  }

  /**
   * The numbers of a task's runs, ascending. The deck is sorted by code and setting, and then by
   * seed.
   */
  IntStream share(int task) {
    int seeds = plan.study().seeds().count();
    int cells = plan.size() / seeds;
    return IntStream.iterate(task, card -> card < plan.size(), card -> card + tasks)
        .map(card -> card % seeds * cells + card / seeds)
        .sorted();
  }

  private int size(int task) {
    return Math.ceilDiv(plan.size() - task, tasks);
  }

  private StudyRun finished(int number, JsonNode json) {
    Result result =
        StoredResult.read(
            json,
            plan.study().codes().get(plan.codeOf(number)).code(),
            plan.settings().get(plan.settingOf(number)).method());
    if (result.seed() != plan.seedOf(number)) {
      throw new BadInputException("run " + number + " has the wrong seed");
    }
    return new StudyRun.Finished(
        number, result, descent(json.required("bySteps")), descent(json.required("bySeconds")));
  }

  private static Map<String, Object> runFields(StudyRun run) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("run", run.number());
    switch (run) {
      case StudyRun.Failed failed -> fields.put("error", failed.reason());
      case StudyRun.Finished finished -> {
        fields.putAll(StoredResult.fields(finished.result()));
        fields.put("bySteps", descentFields(finished.bySteps()));
        fields.put("bySeconds", descentFields(finished.bySeconds()));
      }
    }
    return fields;
  }

  private static Map<String, Object> descentFields(Descent descent) {
    return new TreeMap<>(
        Map.of(
            "drops",
            descent.drops().stream().map(drop -> List.of(drop.x(), drop.weight())).toList(),
            "end",
            descent.end()));
  }

  private static Descent descent(JsonNode json) {
    return new Descent(
        StoredJson.list(
            json.required("drops"),
            drop -> new Descent.Drop(drop.required(0).doubleValue(), drop.required(1).intValue())),
        json.required("end").doubleValue());
  }
}
