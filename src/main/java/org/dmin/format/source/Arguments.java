package org.dmin.format.source;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmin.format.source.Value.Matrix;
import org.dmin.format.text.Line;

/** The arguments of a call. A function takes them one by one, and any that is left is refused. */
final class Arguments {
  private final Token name;
  private final Deque<Value> values = new ArrayDeque<>();
  private final Map<String, Value> keywords;
  private final boolean method;
  private final Algebra algebra;
  private boolean binary;

  /** A ring or a type may stand anywhere among them. A method's receiver comes first. */
  Arguments(
      Token name, List<Value> all, Map<String, Value> keywords, boolean method, Algebra algebra) {
    this.name = name;
    this.keywords = new HashMap<>(keywords);
    this.method = method;
    this.algebra = algebra;
    for (Value value : all) {
      if (!isRing(value)) {
        values.add(value);
      }
    }
    this.keywords.values().removeIf(this::isRing);
  }

  private boolean isRing(Value value) {
    binary |= value instanceof Value.Ring ring && ring.binary();
    return value instanceof Value.Ring
        || (value instanceof Value.Quoted(Line type)
            && type.raw().matches("u?int\\d*|logical|bool|double|float\\d*"));
  }

  Token name() {
    return name;
  }

  boolean isMethod() {
    return method;
  }

  /** Whether GF(2) was among them. */
  boolean binary() {
    return binary;
  }

  int count() {
    return values.size();
  }

  boolean nextIs(Class<? extends Value> kind) {
    return kind.isInstance(values.peek());
  }

  Value next() {
    if (values.isEmpty()) {
      throw name.fault("lacks an argument");
    }
    return values.remove();
  }

  Matrix matrix() {
    return algebra.matrix(name, next());
  }

  int whole() {
    return algebra.whole(name, next());
  }

  /** The argument of this keyword, or else the next. */
  Optional<Value> optional(String keyword) {
    return keyword(keyword).or(() -> Optional.ofNullable(values.poll()));
  }

  int whole(String keyword, int usual) {
    return optional(keyword).map(value -> algebra.whole(name, value)).orElse(usual);
  }

  Optional<Value> keyword(String keyword) {
    return Optional.ofNullable(keywords.remove(keyword));
  }

  List<Value> rest() {
    List<Value> rest = List.copyOf(values);
    values.clear();
    return rest;
  }

  void requireAllTaken() {
    if (!keywords.isEmpty()) {
      throw name.fault(
          "is given "
              + Line.quote(Collections.min(keywords.keySet()))
              + ", which is not evaluated");
    }
    if (!values.isEmpty()) {
      throw name.fault("is given more arguments than are understood");
    }
  }
}
