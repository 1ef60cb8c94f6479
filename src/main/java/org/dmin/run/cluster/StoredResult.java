package org.dmin.run.cluster;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.run.StoredJson;
import org.dmin.search.CssAnswer;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import tools.jackson.databind.JsonNode;

/** Results and codewords in share files. No word is read without a check against the code. */
final class StoredResult {
  private StoredResult() {}

  static Map<String, Object> fields(Result result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("parameters", result.parameters().values());
    fields.put("seed", result.seed());
    fields.put("lower", result.lower().value());
    fields.put("lowerReason", result.lower().reason());
    fields.put("word", positions(result.codeword()));
    fields.put("evaluations", result.evaluations());
    fields.put("seconds", result.seconds());
    fields.put("secondsToBest", result.secondsToBest());
    fields.put("stopReason", result.stopReason().text());
    fields.putAll(StoredJson.fields(result.details()));
    return fields;
  }

  static Result read(JsonNode json, LinearCode code, Method method) {
    Result result =
        new Result(
            code.name(),
            code.n(),
            code.k(),
            method.name(),
            StoredJson.settings(json.required("parameters")),
            json.required("seed").longValue(),
            new LowerBound(
                json.required("lower").intValue(), json.required("lowerReason").stringValue()),
            word(json.required("word"), code),
            json.required("evaluations").longValue(),
            json.required("seconds").doubleValue(),
            json.required("secondsToBest").doubleValue(),
            StopReason.valueOf(json.required("stopReason").stringValue().toUpperCase(Locale.ROOT)),
            StoredJson.details(json, List.of()));
    if (result.lower().value() > result.upper()) {
      throw new BadInputException("its word is lighter than its lower bound");
    }
    if (!result.sidesFit(code)) {
      throw new BadInputException("its sides do not fit the code");
    }
    return result;
  }

  static List<Integer> positions(BitVector word) {
    return Arrays.stream(word.positions()).boxed().toList();
  }

  static BitVector word(JsonNode json, LinearCode code) {
    int[] positions = json.valueStream().mapToInt(JsonNode::intValue).toArray();
    if (Arrays.stream(positions).allMatch(x -> x >= 0 && x < code.n())) {
      BitVector word = BitVector.ofPositions(code.n(), positions);
      if (code.counts(word)) {
        return word;
      }
    }
    throw new BadInputException(
        code.css().isPresent()
            ? "its word is no logical operator"
            : "its word is no nonzero codeword");
  }

  /** A result under the names and settings of a request. */
  static Result of(
      Request request,
      LowerBound lower,
      BitVector word,
      long evaluations,
      double seconds,
      double secondsToBest,
      StopReason reason,
      Map<String, Number> figures,
      List<String> notes) {
    LinearCode code = request.code();
    return new Result(
        code.name(),
        code.n(),
        code.k(),
        request.method().name(),
        request.settings(),
        request.seed(),
        lower,
        word,
        evaluations,
        seconds,
        secondsToBest,
        reason,
        new Result.Details(
            List.of(),
            Collections.emptySortedMap(),
            figures,
            notes,
            CssAnswer.of(code, lower, word)));
  }

  /** The same result, where it is of a CSS code with all that these others show of its sides. */
  static Result withSidesOf(Result result, List<Result> others) {
    return result
        .css()
        .map(
            own ->
                others.stream()
                    .flatMap(other -> other.css().stream())
                    .reduce(CssAnswer::with)
                    .map(theirs -> theirs.with(own))
                    .orElse(own))
        .map(result::withSides)
        .orElse(result);
  }
}
