package org.dmin.search.parameter;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;

/**
 * A method's parameter, declared once: forms, options, checks, study axes and columns follow from
 * it.
 *
 * @param defaultText the default as help shows it
 * @param applies whether the parameter has any effect under the other settings
 */
public record Parameter(
    String name,
    String label,
    String help,
    Domain domain,
    String defaultText,
    Function<LinearCode, Object> defaultFor,
    Predicate<Settings> applies) {

  public static Parameter whole(
      String name, String label, long min, long max, long initial, String help) {
    return of(name, label, help, new Domain.Whole(min, max), initial);
  }

  public static Parameter real(
      String name, String label, double min, double max, double initial, String help) {
    return of(name, label, help, new Domain.Real(min, max), initial);
  }

  /** A choice among an enum's constants, spelt in lower case with hyphens. */
  public static <E extends Enum<E>> Parameter choice(
      String name, String label, E initial, String help) {
    List<String> options =
        Arrays.stream(initial.getDeclaringClass().getEnumConstants()).map(Parameter::text).toList();
    return of(name, label, help, new Domain.Choice(options), text(initial));
  }

  public static Parameter flag(String name, String label, boolean initial, String help) {
    return of(name, label, help, new Domain.Flag(), initial);
  }

  private static Parameter of(
      String name, String label, String help, Domain domain, Object initial) {
    return new Parameter(name, label, help, domain, text(initial), _ -> initial, _ -> true);
  }

  /** This whole-number parameter with a default that depends on the code. */
  public Parameter defaultingTo(String description, ToIntFunction<LinearCode> value) {
    return new Parameter(
        name, label, help, domain, description, code -> (long) value.applyAsInt(code), applies);
  }

  public Parameter onlyWhen(Predicate<Settings> condition) {
    return new Parameter(name, label, help, domain, defaultText, defaultFor, condition);
  }

  /** The value that the text means, or a refusal that names the valid ones. */
  public Object parse(String text) {
    return domain
        .parse(text.strip())
        .orElseThrow(
            () ->
                new BadInputException(
                    name + " must be " + domain.describe() + ", not '" + text + "'"));
  }

  /** A value as users write it, the same in every locale. */
  public static String text(Object value) {
    return switch (value) {
      case Double real -> BigDecimal.valueOf(real).stripTrailingZeros().toPlainString();
      case Enum<?> constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      default -> value.toString();
    };
  }
}
