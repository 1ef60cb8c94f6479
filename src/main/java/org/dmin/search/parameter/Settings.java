package org.dmin.search.parameter;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.search.Method;

/** A valid value for each parameter of a method, in the order of their declaration. */
public record Settings(Map<String, Object> values) {

  /** The given values, checked, with the defaults for this code for the rest. */
  public static Settings of(Method method, LinearCode code, Map<String, String> given) {
    Map<String, Object> parsed = parse(method, given);
    List<LinearCode> sides = sides(code);
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter parameter : method.parameters()) {
      Object value = parsed.get(parameter.name());
      values.put(
          parameter.name(), value != null ? value : parameter.defaultFor().apply(sides.getFirst()));
    }
    Settings settings = new Settings(Collections.unmodifiableMap(values));
    sides.forEach(side -> method.check(side, settings));
    return settings;
  }

  /** The codes that a method will see, the smallest first, as its defaults fit the other too. */
  private static List<LinearCode> sides(LinearCode code) {
    return code.css()
        .map(
            css ->
                Stream.of(Pauli.values())
                    .map(css::side)
                    .sorted(Comparator.comparingInt(LinearCode::k))
                    .toList())
        .orElse(List.of(code));
  }

  /** Checks names and values as far as that is possible without a code. */
  public static Map<String, Object> parse(Method method, Map<String, String> given) {
    Map<String, Object> parsed = new HashMap<>();
    given.forEach((name, text) -> parsed.put(name, parameter(method, name).parse(text)));
    return parsed;
  }

  /** The method's parameter of this name, or a refusal that lists those it has. */
  public static Parameter parameter(Method method, String name) {
    List<Parameter> all = method.parameters();
    return all.stream()
        .filter(p -> p.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    method.name()
                        + " has no parameter '"
                        + name
                        + "'; it has "
                        + (all.isEmpty()
                            ? "none"
                            : all.stream()
                                .map(Parameter::name)
                                .collect(Collectors.joining(", ")))));
  }

  public int whole(String name) {
    return Math.toIntExact(wholeLong(name));
  }

  public long wholeLong(String name) {
    return (Long) get(name);
  }

  public double real(String name) {
    return (Double) get(name);
  }

  public boolean flag(String name) {
    return (Boolean) get(name);
  }

  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    return Enum.valueOf(type, text(name).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The value as users write it. */
  public String text(String name) {
    return Parameter.text(get(name));
  }

  /** All values as users write them; {@link #of} takes them back. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((name, value) -> texts.put(name, Parameter.text(value)));
    return texts;
  }

  private Object get(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }
}
