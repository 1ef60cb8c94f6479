package org.dmin.search.impulse;

import org.dmin.search.Search;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** Berrou's error impulse method. */
public final class ErrorImpulse extends ImpulseMethod {
  public ErrorImpulse() {
    super(
        Parameter.whole(
            "passes",
            "Passes",
            1,
            1_000_000,
            1,
            "How often each position is tried. The decoder breaks ties at random, so passes"
                + " differ."));
  }

  @Override
  public String name() {
    return "error-impulse";
  }

  @Override
  public String title() {
    return "Error impulse (Berrou)";
  }

  @Override
  public String help() {
    return "Finds, for each position, the largest single impulse that the decoder still corrects."
        + " With a perfect decoder the least of these would be d; with a real one it is an"
        + " estimate and no bound, so it is shown apart as the amplitude estimate. The upper"
        + " bound is the lightest word that the decoder met.";
  }

  @Override
  public boolean stopsWhenProven(Settings settings) {
    return false;
  }

  @Override
  public void search(Search search) {
    Trials trials = new Trials(search, this);
    trials.run((long) search.code().n() * search.settings().whole("passes"));
    if (Double.isFinite(trials.leastFailure())) {
      int estimate = (int) trials.leastFailure();
      search.figure("amplitudeEstimate", estimate);
      search.note("The amplitude estimate of d is " + estimate + ". It is no bound.");
    }
  }

  @Override
  int mostImpulses(int n, Settings settings) {
    return 1;
  }

  @Override
  int decodingsEach(int n, Settings settings) {
    return 8;
  }

  /** Looks for the least whole a at which an impulse of a + 0.5 defeats the decoder. */
  @Override
  void trial(Settings settings, long number, Channel channel, double leastFailure) {
    int position = (int) (number % channel.length());
    int ceiling = (int) Math.min(channel.length(), leastFailure);
    int corrected = 0;
    int failed = ceiling + 1;
    // The ceiling goes first: most positions pass it, and need no more decodings.
    for (int a = ceiling; a > corrected; a = (corrected + failed) / 2) {
      int weight = channel.decode(a + 0.5, position);
      if (weight < 0) {
        return;
      }
      if (weight == 0) {
        corrected = a;
      } else {
        failed = a;
      }
    }
  }
}
