package org.dmin.search.parameter;

/**
 * A budget of work for the methods that have no natural end. Unlike a time limit, it repeats
 * exactly.
 */
public final class Effort {
  public static final Parameter PARAMETER =
      Parameter.real(
          "effort",
          "Effort",
          0,
          1e9,
          0,
          "Stop after this much work, one unit being about a second of one core. The same seed and"
              + " effort give the same result on any number of threads. 0 leaves the end to the"
              + " time limit.");

  private Effort() {}

  public static boolean isSet(Settings settings) {
    return settings.real(PARAMETER.name()) > 0;
  }

  /** The effort allowed, infinite where none is set. */
  public static double of(Settings settings) {
    return isSet(settings) ? settings.real(PARAMETER.name()) : Double.POSITIVE_INFINITY;
  }
}
