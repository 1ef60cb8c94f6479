package org.dmin.run.study;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import org.dmin.search.Result;
import org.dmin.search.parameter.Parameter;

/** What settings are compared by. Less is better. */
public enum Measure {
  WEIGHT("weight", "finds lighter words than"),
  SECONDS("search time (s)", "is faster than"),
  SECONDS_TO_BEST("time to the best word (s)", "reaches its best word sooner than");

  private final String label;
  private final String beats;

  Measure(String label, String beats) {
    this.label = label;
    this.beats = beats;
  }

  /** The measure that {@code weight}, {@code seconds} or {@code seconds-to-best} names. */
  public static Measure named(String name) {
    return Arrays.stream(values())
        .filter(m -> Parameter.text(m).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the measure must be one of "
                        + Arrays.stream(values())
                            .map(Parameter::text)
                            .collect(Collectors.joining(", "))
                        + ", not '"
                        + name
                        + "'"));
  }

  public double of(Result result) {
    return switch (this) {
      case WEIGHT -> result.upper();
      case SECONDS -> result.seconds();
      case SECONDS_TO_BEST -> result.secondsToBest();
    };
  }

  /** The name on an axis. */
  public String label() {
    return label;
  }

  /** The verb phrase between a better setting and a worse one. */
  String beats() {
    return beats;
  }
}
