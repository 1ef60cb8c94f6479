package org.dmin.search.impulse;

import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.search.Search;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** The Multiple Impulse Method of Askali, Azouaoui, Nouh and Belkasmi. */
public final class MultipleImpulse extends ImpulseMethod {
  /** The word operations that the default number of trials comes to on a long code. */
  private static final double DEFAULT_WORK = 4e11;

  public MultipleImpulse() {
    super(
        Parameter.whole(
                "d0",
                "Least amplitude",
                0,
                LinearCode.MAX_LENGTH,
                1,
                "Each trial starts at amplitude d0 + 0.5. Take a value that d is known to reach.")
            .defaultingTo("the lower bound from theory", code -> code.lowerBound().value()),
        Parameter.whole(
                "d1",
                "Greatest amplitude",
                0,
                LinearCode.MAX_LENGTH,
                1,
                "No trial goes beyond amplitude d1 + 0.5. Take a value that d cannot exceed.")
            .defaultingTo(
                "the weight of the lightest generator row", code -> code.quickWord().weight()),
        Parameter.whole(
            "trials",
            "Trials",
            0,
            1_000_000_000_000L,
            0,
            "How many trials to run. 0 runs until the time is up or, with no time limit, a number"
                + " that suits the code's size."),
        Parameter.whole(
            "max-impulses",
            "Most impulses",
            1,
            100,
            5,
            "At each amplitude the noise is split over this many positions, then one fewer, down"
                + " to one."));
  }

  @Override
  public String name() {
    return "mim";
  }

  @Override
  public String title() {
    return "Multiple Impulse Method";
  }

  @Override
  public String help() {
    return "Adds noise impulses to the zero word and lets a soft decoder find a"
        + " nearby codeword. Each trial raises the amplitude from d0 until the decoder"
        + " fails, and the lightest candidate it ever scored is kept. It gives an upper"
        + " bound only: d0 and d1 steer the search and prove nothing.";
  }

  /** A run of so many trials is an experiment, and goes to its end. */
  @Override
  public boolean stopsWhenProven(Settings settings) {
    return settings.wholeLong("trials") == 0;
  }

  @Override
  public void check(LinearCode code, Settings settings) {
    super.check(code, settings);
    if (settings.whole("d0") > settings.whole("d1")) {
      throw new BadInputException(
          "d0 must not exceed d1, but d0 is "
              + settings.whole("d0")
              + " and d1 is "
              + settings.whole("d1"));
    }
  }

  @Override
  public void search(Search search) {
    Settings settings = search.settings();
    int d0 = settings.whole("d0");
    int d1 = settings.whole("d1");
    Trials trials = new Trials(search, this);
    trials.run(trialCount(search, trials.decodingWork()));
    search.figure("trialsRun", trials.done());
    if (Double.isInfinite(trials.leastFailure()) && search.lower() < search.upper()) {
      search.note(
          "The decoder returned no nonzero word at amplitudes "
              + (d0 + 0.5)
              + " to "
              + (d1 + 0.5)
              + ". That proves nothing about d; try a larger d1.");
    }
  }

  @Override
  int mostImpulses(int n, Settings settings) {
    return Math.min(settings.whole("max-impulses"), n);
  }

  @Override
  int decodingsEach(int n, Settings settings) {
    return mostImpulses(n, settings);
  }

  @Override
  void trial(Settings settings, long number, Channel channel, double leastFailure) {
    int d1 = settings.whole("d1");
    boolean failed = false;
    for (int d = settings.whole("d0"); d <= d1 && d + 0.5 <= leastFailure && !failed; d++) {
      for (int impulses = mostImpulses(channel.length(), settings); impulses >= 1; impulses--) {
        int weight = channel.decodeSplit(d + 0.5, impulses);
        if (weight < 0) {
          return;
        }
        failed |= weight > 0;
      }
    }
  }

  private long trialCount(Search search, double decodingWork) {
    long given = search.settings().wholeLong("trials");
    if (given > 0 || search.request().limits().time() != null) {
      return given > 0 ? given : Long.MAX_VALUE;
    }
    // Short codes give up their lightest words early, so the count grows steeply with the length.
    double byLength = 200 + Math.pow(search.code().n() / 10.0, 3.5);
    Settings settings = search.settings();
    // A belief decoder corrects all up to about d, so its trials climb much of the range.
    int climb = Decoders.propagates(settings) ? settings.whole("d1") - settings.whole("d0") + 1 : 1;
    int each = climb * decodingsEach(search.code().n(), settings);
    return (long) Math.max(2, Math.min(byLength, DEFAULT_WORK / decodingWork / each));
  }
}
