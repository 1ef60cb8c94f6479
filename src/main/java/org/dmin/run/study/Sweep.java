package org.dmin.run.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmin.code.BadInputException;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/**
 * A method with the values to try: every combination is one setting. A parameter with one value is
 * fixed, and one that is not named keeps its default.
 */
public record Sweep(Method method, Map<String, List<String>> parameters) {
  /** Checks the values and spells each in its usual way. */
  public Sweep {
    Map<String, List<String>> checked = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> entry : parameters.entrySet()) {
      checked.put(
          entry.getKey(), values(Settings.parameter(method, entry.getKey()), entry.getValue()));
    }
    parameters = Collections.unmodifiableMap(checked);
  }

  /** The settings of a run, but for those at their default, which may differ from code to code. */
  public static Sweep of(Request request) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Parameter parameter : request.method().parameters()) {
      String value = request.settings().text(parameter.name());
      if (!value.equals(Parameter.text(parameter.defaultFor().apply(request.code())))) {
        values.put(parameter.name(), List.of(value));
      }
    }
    return new Sweep(request.method(), values);
  }

  public Sweep with(String parameter, List<String> texts) {
    Map<String, List<String>> values = new LinkedHashMap<>(parameters);
    values.put(parameter, texts);
    return new Sweep(method, values);
  }

  /** The values in their usual spelling, or a refusal that names the valid ones. */
  public static List<String> values(Parameter parameter, List<String> texts) {
    if (texts.isEmpty()) {
      throw new BadInputException(
          parameter.name() + " needs a value: " + parameter.domain().describe());
    }
    return texts.stream().map(parameter::parse).map(Parameter::text).distinct().toList();
  }

  /** The names of the parameters that have several values. */
  public List<String> varied() {
    return parameters.entrySet().stream()
        .filter(e -> e.getValue().size() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether a setting is one of its combinations. */
  public boolean covers(Setting setting) {
    return setting.method().equals(method)
        && setting.parameters().entrySet().stream()
            .allMatch(e -> parameters.getOrDefault(e.getKey(), List.of()).contains(e.getValue()));
  }

  /** The number of combinations, as a real number since a product of lists may be vast. */
  double size() {
    return parameters.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  /** Every combination, the last parameter changing fastest. */
  List<Map<String, String>> combinations() {
    List<Map<String, String>> all = List.of(Map.of());
    for (Map.Entry<String, List<String>> entry : parameters.entrySet()) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> start : all) {
        for (String value : entry.getValue()) {
          Map<String, String> next = new LinkedHashMap<>(start);
          next.put(entry.getKey(), value);
          longer.add(next);
        }
      }
      all = longer;
    }
    return all;
  }
}
