package org.dmin.ui.tuning;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Wording;

/**
 * How a number lies along a slider . Wide ranges are spaced by ratios, so that the usual values get
 * most of the track.
 *
 * @param unit the size of the smallest steps on a scale of ratios; 0 for an even scale
 * @param share whether the values are fractions from 0 to 1
 */
record Scale(double min, double max, double unit, boolean whole, boolean share) {
  private static final int LEAST_TOP = 100;
  private static final int EVEN_UP_TO = 20;
  private static final int STEPS = 50;

  /** A budget may be this large, but its slider covers only the useful part. */
  private static final int UNBOUNDED = 1_000_000_000;

  static Scale of(Domain domain, double usual) {
    return switch (domain) {
      case Domain.Whole(long min, long max) when usual == 0 && max >= UNBOUNDED ->
          new Scale((double) min, 1e6, 10, true, false);
      case Domain.Real(double min, double max) when usual == 0 && max >= UNBOUNDED ->
          new Scale(min, 1e3, 0.1, false, false);
      case Domain.Whole(long min, long max) -> {
        double top = Math.min((double) max, Math.max(LEAST_TOP, 100 * usual));
        yield new Scale(
            (double) min, top, top - min <= EVEN_UP_TO ? 0 : Math.max(1, usual / 20), true, false);
      }
      case Domain.Real(double min, double max) ->
          new Scale(
              min,
              max,
              usual > min && usual - min < (max - min) / 10 ? (usual - min) / 4 : 0,
              false,
              isShare(domain));
      default -> throw new IllegalArgumentException("no number: " + domain);
    };
  }

  /** The valid values in the field's own terms. */
  static String describe(Domain domain) {
    return domain instanceof Domain.Real(double min, double max) && isShare(domain)
        ? "a fraction from "
            + Parameter.text(min)
            + " to "
            + Parameter.text(max)
            + ", or a percentage with its %"
        : domain.describe();
  }

  private static boolean isShare(Domain domain) {
    return domain instanceof Domain.Real(double min, double max) && min >= 0 && max <= 1;
  }

  /** From 0 to 1. */
  double position(double value) {
    double offset = Math.clamp(value, min, max) - min;
    return max == min
        ? 0
        : unit == 0
            ? offset / (max - min)
            : Math.log1p(offset / unit) / Math.log1p((max - min) / unit);
  }

  /** The round value at a position, as the parameter takes it. */
  String valueAt(double position) {
    double value =
        min
            + (unit == 0
                ? position * (max - min)
                : unit * Math.expm1(position * Math.log1p((max - min) / unit)));
    double round =
        Double.parseDouble(
            Wording.rounded(share && unit == 0 ? Math.rint(100 * value) / 100 : value, 2));
    return Parameter.text(Math.clamp(whole ? Math.rint(round) : round, min, max));
  }

  /** The next round value above or below; the same one at the end of the scale. */
  String step(double value, int direction) {
    for (int i = 1; i <= STEPS; i++) {
      String next = valueAt(Math.clamp(position(value) + direction * i / (2.0 * STEPS), 0, 1));
      if ((Double.parseDouble(next) - value) * direction > 0) {
        return next;
      }
    }
    return Parameter.text(value);
  }

  /** A few round values on either side of one, in rising order and itself among them. */
  List<String> around(double value) {
    DoubleStream others =
        unit == 0 && share
            ? DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
            : unit == 0 && whole
                ? DoubleStream.of(-2, -1, 1, 2).map(step -> value + step)
                : value > 0
                    ? DoubleStream.of(0.25, 0.5, 2, 4).map(factor -> factor * value)
                    : DoubleStream.of(0.2, 0.4, 0.6)
                        .map(position -> Double.parseDouble(valueAt(position)));
    return DoubleStream.concat(
            DoubleStream.of(value),
            others
                .map(each -> whole ? Math.rint(each) : each)
                .filter(each -> each >= min && each <= max))
        .sorted()
        .distinct()
        .mapToObj(Parameter::text)
        .toList();
  }

  /** The parameter's text for the field's. A share is a fraction unless it ends in %. */
  String meant(String typed) {
    String number = typed.replace(',', '.').replaceFirst("\\s*%\\s*$", "").strip();
    return !share || !number.matches("\\d+\\.?\\d*|\\.\\d+")
        ? typed
        : typed.contains("%")
            ? new BigDecimal(number).movePointLeft(2).stripTrailingZeros().toPlainString()
            : number;
  }
}
