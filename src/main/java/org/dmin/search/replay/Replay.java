package org.dmin.search.replay;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dmin.search.Event;

/**
 * What has been recorded of a run.
 *
 * @param frames never none; those of a long run lie further apart the later they are
 * @param last the generation at which the run ended
 * @param peak the first generation with the run's best weight
 */
public record Replay(
    List<Frame> frames,
    int last,
    int population,
    Optional<Takeover> takeover,
    Event.Generation peak) {

  public boolean complete() {
    return frames.getLast().generation() == last;
  }

  /** The index of the frame that is nearest to a generation. */
  public int indexOf(double generation) {
    int found =
        Collections.binarySearch(
            frames.stream().map(frame -> (double) frame.generation()).toList(), generation);
    int after = Math.min(found >= 0 ? found : ~found, frames.size() - 1);
    int before = Math.max(0, after - 1);
    return generation - frames.get(before).generation()
            < frames.get(after).generation() - generation
        ? before
        : after;
  }

  /** What happened, in one sentence. */
  public String sentence(Terms terms) {
    int first = frames.getFirst().summary().best();
    int end = frames.getLast().summary().best();
    String best = "the best " + terms.measure();
    String when = generation(peak.generation());
    boolean stalled = peak.generation() < frames.getLast().generation() / 2;
    String reached = terms.of(peak.best()) + " by " + when + (stalled ? ", then stalled" : "");
    String lost =
        best
            + ", "
            + terms.of(peak.best())
            + " in "
            + when
            + ", was lost: the run ended at "
            + terms.of(end)
            + ".";
    if (takeover.isEmpty()) {
      return "No pattern took over, and "
          + (end > peak.best()
              ? lost
              : peak.best() == first
                  ? best + " stayed at " + terms.of(first) + "."
                  : best + " went from " + terms.of(first) + " to " + reached + ".");
    }
    int taken = takeover.get().generation();
    String start =
        "One pattern of "
            + terms.name(takeover.get().weight())
            + (taken == 0
                ? " held most of the population from the start"
                : " took over most of the population in " + generation(taken));
    if (end > peak.best()) {
      return start + ", and " + lost;
    }
    if (peak.generation() > taken) {
      return start + ", yet " + best + " went on to " + reached + ".";
    }
    int after = frames.getLast().generation() - taken;
    return after == 0
        ? start + ", the last."
        : String.format(
            Locale.ROOT,
            "%s, and %,d more generation%s found nothing better than %d.",
            start,
            after,
            after == 1 ? "" : "s",
            terms.of(end));
  }

  private static String generation(int number) {
    return String.format(Locale.ROOT, "generation %,d", number);
  }
}
