package org.dmin.ui.tuning;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.search.Method;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;

/**
 * A method's parameters as the form shows them.
 *
 * @param texts for each parameter what the user gave, else its default for the code
 * @param faults what is wrong, by parameter; under {@link #TOGETHER} what does not fit together
 * @param settings the values, with the default in place of a faulty one
 */
record Tuning(
    Method method,
    LinearCode code,
    Map<String, String> texts,
    Map<String, String> faults,
    Settings settings) {
  static final String TOGETHER = "";

  static Tuning of(Method method, LinearCode code, Map<String, String> given) {
    Map<String, String> texts = new LinkedHashMap<>();
    Map<String, String> faults = new HashMap<>();
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter parameter : method.parameters()) {
      Object initial = parameter.defaultFor().apply(code);
      String text = given.getOrDefault(parameter.name(), Parameter.text(initial));
      Optional<Object> value = parameter.domain().parse(text.strip());
      texts.put(parameter.name(), text);
      values.put(parameter.name(), value.orElse(initial));
      if (value.isEmpty()) {
        faults.put(parameter.name(), "Must be " + Scale.describe(parameter.domain()) + ".");
      }
    }
    Settings settings = new Settings(Collections.unmodifiableMap(values));
    // A disabled field cannot be mended, so it must not block the run.
    method.parameters().stream()
        .filter(p -> !p.applies().test(settings))
        .forEach(p -> faults.remove(p.name()));
    if (faults.isEmpty()) {
      try {
        method.check(code, settings);
      } catch (BadInputException e) {
        faults.put(TOGETHER, Wording.sentence(Ui.describe(e)));
      }
    }
    return new Tuning(method, code, texts, faults, settings);
  }

  String text(Parameter parameter) {
    return texts.getOrDefault(parameter.name(), "");
  }

  String fault(String name) {
    return faults.getOrDefault(name, "");
  }

  /** The parameter's value, or its default while its text is faulty. */
  double number(Parameter parameter) {
    return Double.parseDouble(settings.text(parameter.name()));
  }

  double defaultNumber(Parameter parameter) {
    return ((Number) parameter.defaultFor().apply(code)).doubleValue();
  }
}
