package org.dmin.ui.tuning;

import java.util.HashMap;
import java.util.Map;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.search.Request;

/**
 * A run that shows one effect, with its code and the default seed. All but the last are the first
 * with as little changed as the effect needs.
 */
public enum Example {
  DESCENT("A steady descent", Map.of()),
  NO_ELITISM("No elitism: the best is lost again", Map.of("elite", "0")),
  PREMATURE("Premature convergence: selection is too harsh", Map.of("tournament-size", "30")),
  NO_MUTATION("No mutation: diversity dies out", Map.of("mutation-rate", "0")),
  MUCH_MUTATION("Too much mutation: no child beats the best", Map.of("mutation-rate", "0.3")),
  DRIFT(
      "Drift: without selection any pattern may win",
      Map.of("elite", "0", "selection", "random", "mutation-rate", "0", "population", "20")),
  SETS(
      "Information sets: a GA that keeps improving",
      "qr:313",
      "ga-sets",
      Map.of("population", "40", "generations", "100"));

  private final String title;
  private final String code;
  private final String method;

  @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable copy
  private final Map<String, String> parameters;

  Example(String title, Map<String, String> changes) {
    this(title, "bch:255,99", "ga-b", descentWith(changes));
  }

  Example(String title, String code, String method, Map<String, String> parameters) {
    this.title = title;
    this.code = code;
    this.method = method;
    this.parameters = Map.copyOf(parameters);
  }

  /** A heavy start leaves a long way down, and a large elite makes it slow enough to watch. */
  private static Map<String, String> descentWith(Map<String, String> changes) {
    Map<String, String> all =
        new HashMap<>(
            Map.of(
                "population", "60",
                "generations", "70",
                "elite", "0.6",
                "crossover", "uniform",
                "mutation-rate", "0.01",
                "initial-weight", "99"));
    all.putAll(changes);
    return all;
  }

  /** Builds the code, so call it in the background. */
  public Request request() {
    return Request.of(CodeSpec.parse(code), Methods.named(method), parameters);
  }

  String title() {
    return title;
  }

  String code() {
    return code;
  }

  String method() {
    return method;
  }

  Map<String, String> parameters() {
    return parameters;
  }
}
