package org.dmin.run;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.dmin.code.Pauli;
import org.dmin.search.CssAnswer;
import org.dmin.search.Result;

/** A result as the JSON object that scripts rely on. */
public final class ResultJson {
  private ResultJson() {}

  /** The fields in order, for {@link Json#line}; a caller may add more. */
  public static Map<String, Object> fields(Result result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("code", result.code());
    fields.put("n", result.n());
    fields.put("k", result.k());
    fields.put("method", result.method());
    fields.put("parameters", result.parameters().values());
    fields.put("seed", result.seed());
    fields.put("lower", result.lower().value());
    fields.put("lowerReason", result.lower().reason());
    fields.put("upper", result.upper());
    fields.put("exact", result.exact());
    fields.put("codeword", result.codeword().toString());
    result.css().ifPresent(css -> addSides(css, fields));
    fields.put("evaluations", result.evaluations());
    fields.put("seconds", rounded(result.seconds()));
    fields.put("secondsToBest", rounded(result.secondsToBest()));
    fields.put("stopReason", result.stopReason().text());
    Result.Details details = result.details();
    if (!details.lightest().isEmpty()) {
      fields.put("lightestCounts", details.lightestCounts());
    }
    if (!details.weightDistribution().isEmpty()) {
      fields.put("weightDistribution", details.weightDistribution());
    }
    fields.putAll(details.figures());
    if (!details.notes().isEmpty()) {
      fields.put("notes", details.notes());
    }
    return fields;
  }

  private static void addSides(CssAnswer css, Map<String, Object> fields) {
    fields.put("pauli", css.pauli());
    for (Pauli type : Pauli.values()) {
      CssAnswer.Side side = css.side(type);
      Map<String, Object> bounds = new LinkedHashMap<>();
      bounds.put("lower", side.lower().value());
      bounds.put("lowerReason", side.lower().reason());
      bounds.put("upper", side.upper());
      bounds.put("codeword", side.operator().toString());
      fields.put(type.name().toLowerCase(Locale.ROOT), bounds);
    }
    css.verdict()
        .ifPresent(
            verdict -> {
              Map<String, Object> claim = new LinkedHashMap<>();
              claim.put("d", css.claim().d());
              claim.put("verdict", verdict.text());
              claim.put("text", css.verdictText().orElseThrow());
              fields.put("claim", claim);
            });
  }

  static double rounded(double seconds) {
    return Math.round(seconds * 1e6) / 1e6;
  }
}
