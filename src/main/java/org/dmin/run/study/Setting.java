package org.dmin.run.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmin.code.LinearCode;
import org.dmin.search.Method;
import org.dmin.search.parameter.Settings;

/**
 * One column of a study: a method with one value for each parameter that the study names.
 *
 * @param label what sets it apart from the study's other settings
 */
public record Setting(Method method, Map<String, String> parameters, String label) {
  /**
   * The distinct settings of a study. A varied parameter that has no effect under the other values
   * is left out, so that no run is made twice.
   */
  static List<Setting> allOf(Study study) {
    LinearCode code = study.codes().getFirst().code();
    Set<Setting> distinct = new LinkedHashSet<>();
    for (Sweep sweep : study.methods()) {
      for (Map<String, String> values : sweep.combinations()) {
        distinct.add(new Setting(sweep.method(), effective(sweep, values, code), ""));
      }
    }
    boolean oneMethod = distinct.stream().map(Setting::method).distinct().count() == 1;
    Map<Method, Set<String>> differing = new HashMap<>();
    distinct.stream()
        .collect(Collectors.groupingBy(Setting::method))
        .forEach((method, group) -> differing.put(method, differing(group)));
    return distinct.stream()
        .map(s -> s.labelled(differing.getOrDefault(s.method(), Set.of()), oneMethod))
        .toList();
  }

  private static Map<String, String> effective(
      Sweep sweep, Map<String, String> values, LinearCode code) {
    Map<String, Object> all = Settings.parse(sweep.method(), values);
    sweep.method().parameters().forEach(p -> all.putIfAbsent(p.name(), p.defaultFor().apply(code)));
    Map<String, String> kept = new LinkedHashMap<>(values);
    for (String name : sweep.varied()) {
      if (!Settings.parameter(sweep.method(), name).applies().test(new Settings(all))) {
        kept.remove(name);
      }
    }
    return Collections.unmodifiableMap(kept);
  }

  private static Set<String> differing(List<Setting> group) {
    return group.stream()
        .flatMap(s -> s.parameters().keySet().stream())
        .distinct()
        .filter(
            name ->
                group.stream().map(s -> s.parameters().getOrDefault(name, "")).distinct().count()
                    > 1)
        .collect(Collectors.toSet());
  }

  private Setting labelled(Set<String> differing, boolean oneMethod) {
    String values =
        parameters.entrySet().stream()
            .filter(e -> differing.contains(e.getKey()))
            .map(e -> e.getKey() + "=" + e.getValue())
            .collect(Collectors.joining(" "));
    return new Setting(
        method,
        parameters,
        oneMethod && !values.isEmpty() ? values : (method.name() + " " + values).strip());
  }
}
