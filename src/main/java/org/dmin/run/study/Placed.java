package org.dmin.run.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dmin.code.BadInputException;
import org.dmin.search.parameter.Domain;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A JSON value that knows where it stands, so that a refusal can name the place. Numbers, words and
 * flags are all kept as their text.
 */
final class Placed {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final String path;
  private final int line;
  private final JsonToken kind;
  private final String text;
  private final List<Placed> items = new ArrayList<>();
  private final Map<String, Placed> fields = new LinkedHashMap<>();

  private Placed(JsonParser json, String path) {
    this.path = path;
    line = json.currentTokenLocation().getLineNr();
    kind = json.currentToken();
    text = json.getString();
    while (kind == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
      items.add(new Placed(json, path + "[" + items.size() + "]"));
    }
    while (kind == JsonToken.START_OBJECT && json.nextToken() != JsonToken.END_OBJECT) {
      String name = json.currentName();
      json.nextToken();
      Placed value = new Placed(json, path.isEmpty() ? name : path + "." + name);
      if (fields.put(name, value) != null) {
        throw value.refusal("this is given twice");
      }
    }
  }

  static Placed parse(String text) {
    try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException("this is no study file: it must hold one JSON object");
      }
      Placed root = new Placed(json, "");
      if (json.nextToken() != null) {
        throw new BadInputException(
            "line "
                + json.currentTokenLocation().getLineNr()
                + ": there is more text after the study");
      }
      return root;
    } catch (UnexpectedEndOfInputException e) {
      throw new BadInputException(
          "the text ends too soon; a closing bracket or quote is missing", e);
    } catch (JacksonException e) {
      String place =
          e.getLocation() == null
              ? ""
              : "line "
                  + e.getLocation().getLineNr()
                  + ", column "
                  + e.getLocation().getColumnNr()
                  + ": ";
      throw new BadInputException(
          place
              + "this is not valid JSON: "
              + e.getOriginalMessage().replaceAll("\\s*\\((code|for|from) [^)]*\\)", ""),
          e);
    }
  }

  boolean isObject() {
    return kind == JsonToken.START_OBJECT;
  }

  Map<String, Placed> fields() {
    if (!isObject()) {
      throw refusal("expected names and values in { }");
    }
    return fields;
  }

  /** Refuses any field but these. */
  void allowOnly(String... names) {
    fields()
        .forEach(
            (name, value) -> {
              if (!List.of(names).contains(name)) {
                throw value.refusal(
                    "there is no such field; the fields here are " + String.join(", ", names));
              }
            });
  }

  Optional<Placed> find(String name) {
    return Optional.ofNullable(fields().get(name));
  }

  Placed get(String name) {
    return find(name).orElseThrow(() -> refusal("\"" + name + "\" is missing"));
  }

  /** The items of a list; any other value stands for a list of one. */
  List<Placed> list() {
    if (kind == JsonToken.START_ARRAY && items.isEmpty()) {
      throw refusal("the list is empty");
    }
    return items();
  }

  /** The same, and it may be empty. */
  List<Placed> items() {
    return kind == JsonToken.START_ARRAY ? items : List.of(this);
  }

  String text() {
    if (!kind.isScalarValue() || kind == JsonToken.VALUE_NULL) {
      throw refusal("expected one number or text");
    }
    return text;
  }

  long whole(long min, long max) {
    return (Long) in(new Domain.Whole(min, max));
  }

  boolean flag() {
    return (Boolean) in(new Domain.Flag());
  }

  /** Converts the text, and adds the place to a refusal. */
  <T> T as(Function<String, T> conversion) {
    String value = text();
    return checked(() -> conversion.apply(value));
  }

  /** Adds the place to a refusal. */
  <T> T checked(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  BadInputException refusal(String cause) {
    return new BadInputException(
        "line " + line + (path.isEmpty() ? "" : ", " + path) + ": " + cause);
  }

  private Object in(Domain domain) {
    return domain
        .parse(text())
        .orElseThrow(() -> refusal("must be " + domain.describe() + ", not '" + text + "'"));
  }
}
