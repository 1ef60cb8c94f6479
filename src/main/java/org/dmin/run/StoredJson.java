package org.dmin.run;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.dmin.code.Claim;
import org.dmin.code.LowerBound;
import org.dmin.code.Pauli;
import org.dmin.gf2.BitVector;
import org.dmin.search.CssAnswer;
import org.dmin.search.Result;
import org.dmin.search.parameter.Settings;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The parts of a result as stored JSON. Reading what does not fit throws a runtime exception. */
public final class StoredJson {
  private StoredJson() {}

  public static JsonNode parse(String text) {
    return JsonMapper.shared().readTree(text);
  }

  /** Takes back the JSON of {@link Settings#values}. */
  public static Settings settings(JsonNode json) {
    Map<String, Object> values = new LinkedHashMap<>();
    json.forEachEntry(
        (name, value) ->
            values.put(
                name,
                value.isNumber()
                    ? number(value)
                    : value.isBoolean() ? (Object) value.booleanValue() : value.stringValue()));
    return new Settings(Collections.unmodifiableMap(values));
  }

  /** The details but for their words, for {@link Json#line}. */
  public static Map<String, Object> fields(Result.Details details) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("weightDistribution", details.weightDistribution());
    fields.put("figures", details.figures());
    fields.put("notes", details.notes());
    CssAnswer css = details.css();
    if (css != null) {
      Claim claim = css.claim();
      fields.put(
          "css",
          List.of(
              css.pauli(),
              fields(css.x()),
              fields(css.z()),
              List.of(claim.d(), claim.x(), claim.z())));
    }
    return fields;
  }

  private static List<Object> fields(CssAnswer.Side side) {
    return List.of(side.lower().value(), side.lower().reason(), side.operator().toString());
  }

  private static CssAnswer css(JsonNode json) {
    List<Integer> claim = list(json.required(3), JsonNode::intValue);
    return new CssAnswer(
        Pauli.valueOf(json.required(0).stringValue()),
        side(json.required(1)),
        side(json.required(2)),
        new Claim(claim.get(0), claim.get(1), claim.get(2)));
  }

  private static CssAnswer.Side side(JsonNode json) {
    return new CssAnswer.Side(
        new LowerBound(json.required(0).intValue(), json.required(1).stringValue()),
        BitVector.parse(json.required(2).stringValue()));
  }

  /** Takes back {@link #fields}. */
  public static Result.Details details(JsonNode json, List<BitVector> lightest) {
    SortedMap<Integer, BigInteger> distribution = new TreeMap<>();
    json.required("weightDistribution")
        .forEachEntry(
            (weight, count) -> distribution.put(Integer.valueOf(weight), count.bigIntegerValue()));
    Map<String, Number> figures = new LinkedHashMap<>();
    json.required("figures").forEachEntry((name, value) -> figures.put(name, number(value)));
    return new Result.Details(
        lightest,
        distribution,
        figures,
        list(json.required("notes"), JsonNode::stringValue),
        json.has("css") ? css(json.required("css")) : null);
  }

  public static <T> List<T> list(JsonNode array, Function<JsonNode, T> item) {
    return array.valueStream().map(item).toList();
  }

  /** JSON has no NaN, so {@link Json} writes null for it. */
  public static double real(JsonNode value) {
    return value.isNull() ? Double.NaN : value.doubleValue();
  }

  private static Number number(JsonNode value) {
    if (!value.isIntegralNumber()) {
      return real(value);
    }
    return value.canConvertToLong() ? (Number) value.longValue() : value.bigIntegerValue();
  }
}
