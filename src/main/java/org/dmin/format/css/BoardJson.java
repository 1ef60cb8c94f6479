package org.dmin.format.css;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import org.dmin.code.Claim;
import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;
import org.dmin.format.Contents;
import org.dmin.format.text.Line;
import org.dmin.format.text.Text;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A code of the Unitary Foundation's qLDPC board: JSON with {@code n}, and the supports of the
 * checks under {@code checks.X} and {@code checks.Z}. Its witnesses are not read.
 */
public final class BoardJson {
  private BoardJson() {}

  public static boolean recognises(Text text) {
    String content = text.content();
    return (content.contains("\"code_type\"")
            || (content.contains("\"checks\"") && content.contains("\"X\"")))
        && bare(text).stripLeading().startsWith("{");
  }

  /** With blank lines for comments and Markdown fences. No line of JSON starts like those. */
  private static String bare(Text text) {
    return text.content()
        .replace('\uFEFF', ' ')
        .lines()
        .map(String::stripLeading)
        .map(
            line ->
                line.startsWith("#") || line.startsWith("//") || line.startsWith("```") ? "" : line)
        .collect(Collectors.joining("\n"));
  }

  public static Contents read(Text text) {
    Map<?, ?> code = object(parse(bare(text)), "the file");
    Object type = code.get("code_type");
    if (type != null && !"CSS".equalsIgnoreCase(type.toString().strip())) {
      throw new BadInputException(
          "its code_type is " + Line.quote(type.toString()) + "; " + CssReading.ONLY_CSS);
    }
    int n = LinearCode.checkLength(whole(code.get("n"), "n"));
    Map<?, ?> checks = object(code.get("checks"), "checks");
    for (Object key : checks.keySet()) {
      if (!key.equals("X") && !key.equals("Z")) {
        throw new BadInputException(
            "it has checks of the type " + Line.quote(key.toString()) + "; " + CssReading.ONLY_CSS);
      }
    }
    return CssReading.contents(
        "board JSON",
        graph(n, checks.get("X"), "checks.X"),
        graph(n, checks.get("Z"), "checks.Z"),
        code.get("k") == null ? OptionalInt.empty() : OptionalInt.of(whole(code.get("k"), "k")),
        claim(code.get("distance")));
  }

  private static TannerGraph graph(int n, @Nullable Object value, String name) {
    int[][] supports =
        list(value, name).stream()
            .map(row -> list(row, "each check of " + name).stream())
            .map(row -> row.mapToInt(qubit -> whole(qubit, "each qubit of " + name)).toArray())
            .toArray(int[][]::new);
    try {
      return TannerGraph.of(n, supports);
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  private static Claim claim(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> distance)) {
      return new Claim(claimed(value), 0, 0);
    }
    int x = claimed(distance.get("X"));
    int z = claimed(distance.get("Z"));
    return new Claim(distance.containsKey("d") ? claimed(distance.get("d")) : Math.min(x, z), x, z);
  }

  private static int claimed(@Nullable Object value) {
    return value instanceof Map<?, ?> side
        ? claimed(side.get("value"))
        : value == null ? 0 : whole(value, "a claimed distance");
  }

  private static int whole(@Nullable Object value, String name) {
    if (value instanceof Number number
        && number.intValue() >= 0
        && number.intValue() == number.doubleValue()) {
      return number.intValue();
    }
    throw wrong(value, name, "a whole number of 0 or more");
  }

  private static List<?> list(@Nullable Object value, String name) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw wrong(value, name, "a list");
  }

  private static Map<?, ?> object(@Nullable Object value, String name) {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw wrong(value, name, "an object");
  }

  private static BadInputException wrong(@Nullable Object value, String name, String kind) {
    return new BadInputException(
        name
            + " must be "
            + kind
            + (value == null ? ", but is missing" : ", not " + Line.quote(value.toString())));
  }

  /** With the streaming parser alone, which starts far sooner than an object mapper. */
  private static @Nullable Object parse(String content) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser json = factory.createParser(ObjectReadContext.empty(), content)) {
      json.nextToken();
      Object value = value(json);
      if (json.nextToken() != null) {
        throw Line.fault(json.currentLocation().getLineNr(), "more follows the code's last brace");
      }
      return value;
    } catch (JacksonException e) {
      throw Line.fault(
          e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
          "the JSON is damaged: " + Line.shorten(e.getOriginalMessage(), 70));
    }
  }

  private static @Nullable Object value(JsonParser json) {
    return switch (json.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String name = json.nextName(); name != null; name = json.nextName()) {
          json.nextToken();
          members.put(name, value(json));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(json));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      case VALUE_NULL -> null;
      default -> json.getString();
    };
  }
}
