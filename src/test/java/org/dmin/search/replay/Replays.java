package org.dmin.search.replay;

import java.util.ArrayList;
import java.util.List;
import org.dmin.search.Request;
import org.dmin.search.genetic.Evolution;
import org.dmin.search.genetic.EvolvingMethod;

/** Whole replays for tests. */
public final class Replays {
  private Replays() {}

  public static Replay of(Request request) {
    return of(((EvolvingMethod) request.method()).evolution(request), Integer.MAX_VALUE);
  }

  public static Replay of(Evolution evolution, int last) {
    List<Replay> ended = new ArrayList<>();
    Recording.record(
        evolution,
        last,
        2,
        () -> true,
        grown -> {
          if (grown.ended()) {
            ended.add(grown.replay());
          }
        });
    return ended.getLast();
  }
}
