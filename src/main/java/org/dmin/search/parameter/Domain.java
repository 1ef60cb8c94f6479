package org.dmin.search.parameter;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The values that a parameter may take. */
public sealed interface Domain {
  /** A Long, Double, String or Boolean; empty where the text is no valid value. */
  Optional<Object> parse(String text);

  /** The valid values in words, to follow "must be". */
  String describe();

  /** Whole numbers, ends included. */
  record Whole(long min, long max) implements Domain {
    @Override
    public Optional<Object> parse(String text) {
      try {
        long value = new BigDecimal(text).longValueExact();
        return value >= min && value <= max ? Optional.of(value) : Optional.empty();
      } catch (NumberFormatException | ArithmeticException e) {
        return Optional.empty();
      }
    }

    @Override
    public String describe() {
      return "a whole number from " + min + " to " + max;
    }
  }

  /** Real numbers, ends included. */
  record Real(double min, double max) implements Domain {
    @Override
    public Optional<Object> parse(String text) {
      try {
        double value = new BigDecimal(text).doubleValue();
        return value >= min && value <= max ? Optional.of(value) : Optional.empty();
      } catch (NumberFormatException e) {
        return Optional.empty();
      }
    }

    @Override
    public String describe() {
      return "a number from " + Parameter.text(min) + " to " + Parameter.text(max);
    }
  }

  /** One of a few words. */
  record Choice(List<String> options) implements Domain {
    @Override
    public Optional<Object> parse(String text) {
      return options.stream().filter(text::equalsIgnoreCase).findFirst().map(Object.class::cast);
    }

    @Override
    public String describe() {
      return "one of " + String.join(", ", options);
    }
  }

  /** On or off. */
  record Flag() implements Domain {
    @Override
    public Optional<Object> parse(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "yes", "on" -> Optional.of(true);
        case "false", "no", "off" -> Optional.of(false);
        default -> Optional.empty();
      };
    }

    @Override
    public String describe() {
      return "true or false";
    }
  }
}
