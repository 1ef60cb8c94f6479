package org.dmin.search.exact.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object of a checkpoint or a cluster plan. Reading refuses a field that is missing or out
 * of range.
 *
 * @param values numbers, texts, flags, and lists and maps of those
 */
public record Stored(Map<String, Object> values) {
  public static final Stored EMPTY = new Stored(Map.of());

  public Stored {
    Map<String, Object> plain = new LinkedHashMap<>();
    values.forEach((name, value) -> plain.put(name, plain(value)));
    values = Collections.unmodifiableMap(plain);
  }

  public static BadInputException damaged(String why) {
    return new BadInputException("the saved proof is damaged: " + why);
  }

  /** With a whole number, a text, a flag, an int[] or long[], another object, or a list of such. */
  public Stored with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return new Stored(more);
  }

  /** Names a code's proofs: by its words, unless that would take the dense form of a long code. */
  public static String key(LinearCode code) {
    return code.isDenseCheap() ? code.fingerprint() : code.digest();
  }

  public Stored tiedTo(LinearCode code) {
    return with("code", key(code)).with("given", code.digest());
  }

  /** Whether it was {@link #tiedTo} this code. */
  public boolean isOf(LinearCode code) {
    return text("code").equals(key(code)) || text("code").equals(code.fingerprint());
  }

  /** Whether that code was given by the same checks, too. */
  public boolean hasChecksOf(LinearCode code) {
    return has("given") && text("given").equals(code.digest());
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public String text(String name) {
    return as(String.class, name, values.get(name));
  }

  public boolean flag(String name) {
    return as(Boolean.class, name, values.get(name));
  }

  public int whole(String name, int min, int max) {
    return (int) within(name, values.get(name), min, max);
  }

  /** A whole number of 0 or more. */
  public long number(String name) {
    return within(name, values.get(name), 0, Long.MAX_VALUE);
  }

  /** Exactly so many numbers from 0 to the maximum; any number of them if the count is negative. */
  public long[] numbers(String name, int count, long max) {
    List<?> list = as(List.class, name, values.get(name));
    if (count >= 0 && list.size() != count) {
      throw impossible(name);
    }
    return list.stream().mapToLong(value -> within(name, value, 0, max)).toArray();
  }

  public int[] wholes(String name, int count, int max) {
    return Arrays.stream(numbers(name, count, max)).mapToInt(x -> (int) x).toArray();
  }

  public Stored object(String name) {
    return objectOf(name, values.get(name));
  }

  public List<Stored> objects(String name) {
    List<?> list = as(List.class, name, values.get(name));
    return list.stream().map(value -> objectOf(name, value)).toList();
  }

  /** A nonzero codeword, stored as its positions. */
  public BitVector word(String name, LinearCode code) {
    BitVector word = BitVector.ofPositions(code.n(), wholes(name, -1, code.n() - 1));
    if (!code.counts(word)) {
      throw damaged("its word is no codeword");
    }
    return word;
  }

  private static Stored objectOf(String name, @Nullable Object value) {
    Map<?, ?> map = as(Map.class, name, value);
    return of(map);
  }

  private static Stored of(Map<?, ?> map) {
    Map<String, Object> named = new LinkedHashMap<>();
    map.forEach((key, value) -> named.put(String.valueOf(key), value));
    return new Stored(named);
  }

  /** One form for each JSON value, so that what is read back equals what was written. */
  private static Object plain(Object value) {
    return switch (value) {
      case Integer number -> number.longValue();
      case int[] numbers -> Arrays.stream(numbers).asLongStream().boxed().toList();
      case long[] numbers -> Arrays.stream(numbers).boxed().toList();
      case Stored object -> object.values;
      case Map<?, ?> map -> of(map).values;
      case List<?> list -> list.stream().map(Stored::plain).toList();
      default -> value;
    };
  }

  private static long within(String name, @Nullable Object value, long min, long max) {
    long number = as(Long.class, name, value);
    if (number < min || number > max) {
      throw impossible(name);
    }
    return number;
  }

  private static <T> T as(Class<T> type, String name, @Nullable Object value) {
    if (value == null) {
      throw damaged("it has no '" + name + "'");
    }
    if (!type.isInstance(value)) {
      throw impossible(name);
    }
    return type.cast(value);
  }

  private static BadInputException impossible(String name) {
    return damaged("its '" + name + "' is impossible");
  }
}
