package org.dmin.cli.estimate;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.cli.common.Console;
import org.dmin.run.Recorder;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.Times;

/** Shows a run's bounds and progress on a terminal, and a long proof's forecast anywhere. */
final class ProgressLine implements Consumer<Event> {
  private static final double WORTH_A_FORECAST = 5;
  private static final double WORTH_A_CORRECTION = 1.5;

  private final Console console;
  private final Recorder recorder;
  private final boolean proof;
  private double shownAt = Double.NEGATIVE_INFINITY;
  private double shownEnd;
  private double now;

  ProgressLine(Console console, Recorder recorder, Request request) {
    this.console = console;
    this.recorder = recorder;
    this.proof = request.method().endsByItself();
  }

  @Override
  public void accept(Event event) {
    if (event instanceof Event.Progress progress) {
      now = progress.seconds();
    }
    if (event instanceof Event.Forecast(List<Event.Milestone> milestones)
        && proof
        && !milestones.isEmpty()
        && isNews(milestones.getLast().seconds())) {
      shownAt = now;
      shownEnd = now + milestones.getLast().seconds();
      console.progress("");
      console.note("forecast: " + describe(milestones));
    } else if (event instanceof Event.Progress progress && console.terminal()) {
      int lower = recorder.raised().map(raised -> raised.bound().value()).orElse(1);
      String bounds =
          recorder
              .improved()
              .map(best -> Result.interval(lower, best.word().weight()))
              .orElse("d ≥ " + lower);
      String left =
          recorder
              .forecast()
              .map(Event.Forecast::milestones)
              .filter(all -> proof && !all.isEmpty())
              .map(all -> " · " + Times.describe(all.getLast().seconds()) + " left")
              .orElse("");
      console.progress(
          bounds + " · " + Times.describe(progress.seconds()) + left + " · " + progress.text());
    }
  }

  /** The first long forecast, and ever more rarely one that puts the end much earlier or later. */
  private boolean isNews(double left) {
    double ratio = (now + left) / shownEnd;
    return left > WORTH_A_FORECAST
        && now >= 2 * shownAt + 1
        && Math.max(ratio, 1 / ratio) > WORTH_A_CORRECTION;
  }

  /** The next few milestones and the last. */
  private static String describe(List<Event.Milestone> all) {
    List<Event.Milestone> ahead = all.stream().filter(m -> m.seconds() >= 1).toList();
    return IntStream.range(0, ahead.size())
        .filter(i -> i < 5 || i == ahead.size() - 1)
        .mapToObj(ahead::get)
        .map(m -> "d ≥ " + m.lower() + " in " + Times.describe(m.seconds()))
        .collect(Collectors.joining(", "));
  }
}
