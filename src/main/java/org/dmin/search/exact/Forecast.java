package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.search.Event;

/**
 * What it will take to reach each next lower bound, counted from now. The last stage ends the
 * proof; there is none where nothing is left to do.
 */
public record Forecast(List<Stage> stages) {
  /** The milestones of an event, before its last. */
  private static final int MILESTONES = 24;

  /**
   * One lower bound.
   *
   * @param work the core-seconds on a reference machine: the same everywhere, so fit for repeatable
   *     decisions
   * @param seconds the time on this machine, with the threads asked for
   */
  public record Stage(int lower, double work, double seconds) {}

  /** For each bound, the stage of whichever forecast gets there with the least work. */
  static Forecast soonest(List<Forecast> forecasts) {
    if (forecasts.size() == 1 || forecasts.stream().anyMatch(f -> f.stages.isEmpty())) {
      return Collections.min(forecasts, Comparator.comparingDouble(Forecast::work));
    }
    Stage last =
        Collections.min(forecasts, Comparator.comparingDouble(Forecast::work)).stages.getLast();
    List<Stage> stages = new ArrayList<>();
    forecasts.stream()
        .flatMap(forecast -> forecast.stages.stream())
        .filter(stage -> stage.work < last.work && stage.lower < last.lower)
        .sorted(Comparator.comparingDouble(Stage::work))
        .forEach(
            stage -> {
              if (stages.isEmpty() || stage.lower > stages.getLast().lower) {
                stages.add(stage);
              }
            });
    stages.add(last);
    return new Forecast(List.copyOf(stages));
  }

  /** For proofs that must all reach a bound, as those of a CSS code's sides must. */
  static Forecast sum(List<Forecast> forecasts) {
    return forecasts.size() == 1
        ? forecasts.getFirst()
        : new Forecast(
            forecasts.stream()
                .flatMap(forecast -> forecast.stages.stream())
                .map(Stage::lower)
                .distinct()
                .sorted()
                .map(lower -> sum(forecasts, lower))
                .toList());
  }

  private static Stage sum(List<Forecast> forecasts, int lower) {
    List<Stage> needed =
        forecasts.stream()
            .flatMap(
                forecast -> forecast.stages.stream().filter(stage -> stage.lower >= lower).limit(1))
            .toList();
    return new Stage(
        lower,
        needed.stream().mapToDouble(Stage::work).sum(),
        needed.stream().mapToDouble(Stage::seconds).sum());
  }

  /** The work to the end of the proof; see {@link Stage}. */
  public double work() {
    return stages.isEmpty() ? 0 : stages.getLast().work();
  }

  /** The time to the end of the proof. */
  public double seconds() {
    return stages.isEmpty() ? 0 : stages.getLast().seconds();
  }

  /** The next stages and the last, for the listeners of a run. */
  public Event.Forecast event() {
    return new Event.Forecast(
        IntStream.range(0, stages.size())
            .filter(i -> i < MILESTONES || i == stages.size() - 1)
            .mapToObj(stages::get)
            .map(stage -> new Event.Milestone(stage.lower(), stage.seconds()))
            .toList());
  }
}
