package org.dmin.search;

import java.util.List;
import java.util.SortedMap;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;

/** What a run reports as it goes. */
public sealed interface Event {
  /** A checked codeword, lighter than all before; the stage says what found it. */
  record Improved(double seconds, BitVector word, String stage) implements Event {}

  /** A higher lower bound. Every run starts with the one from theory. */
  record Raised(double seconds, LowerBound bound, String stage) implements Event {}

  /**
   * A GA's population; generation 0 is the initial one.
   *
   * @param best the lightest weight in this generation, which may rise without elitism
   * @param diversity the mean share of the information bits in which two individuals differ
   */
  record Generation(int generation, int best, double mean, int worst, double diversity)
      implements Event {}

  /** How many individuals of the latest generation have each weight. */
  record Histogram(SortedMap<Integer, Integer> counts) implements Event {}

  /** The weight reached at a trial or a number of evaluations (0 for none), and the best so far. */
  record Step(long step, int current, int best) implements Event {}

  /** The work and the time that a run had taken by a generation or a {@link Step}. */
  record Pace(long step, long evaluations, double seconds) implements Event {}

  /** The decoder gave a nonzero word of this weight at this amplitude. */
  record Decoded(double amplitude, int weight) implements Event {}

  /**
   * A decoding that set a record of an impulse method.
   *
   * @param skipped on the second side of a CSS code the trials of the first, which {@code trial}
   *     includes; else 0
   */
  record Landmark(Kind kind, long trial, long skipped, double amplitude, int weight)
      implements Event {
    /** Which record. The history stores these names. */
    public enum Kind {
      /** The lightest word so far, which the decoder chose. */
      LIGHTEST_CHOSEN,
      /** The lightest word so far, a candidate to which the decoder preferred another. */
      LIGHTEST_PASSED_OVER,
      /** The least amplitude so far at which the decoder chose a nonzero word. */
      LEAST_FAILURE
    }

    public boolean isLightest() {
      return kind != Kind.LEAST_FAILURE;
    }
  }

  /** Where the run stands; the fraction is negative where no end is known. */
  record Progress(double seconds, long evaluations, double fraction, String text)
      implements Event {}

  /** The predicted time from now to each next lower bound; the last one ends the proof. */
  record Forecast(List<Milestone> milestones) implements Event {}

  /** One entry of a {@link Forecast}. */
  record Milestone(int lower, double seconds) {}
}
