package org.dmin.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.run.AtomicFile;
import org.dmin.run.Curves;
import org.dmin.run.Json;
import org.dmin.run.StoredJson;
import org.dmin.search.Event;
import tools.jackson.databind.JsonNode;

/** Words, matrices and curves as zlib streams, whose checksums show damage. */
final class Blobs {
  private Blobs() {}

  /** Rows of bits, each padded to whole little-endian 64-bit words. */
  static byte[] packRows(int count, IntFunction<long[]> rows) {
    return deflate(
        out -> {
          for (int i = 0; i < count; i++) {
            long[] row = rows.apply(i);
            ByteBuffer bytes = ByteBuffer.allocate(8 * row.length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asLongBuffer().put(row);
            out.write(bytes.array());
          }
        });
  }

  static long[][] rows(byte[] blob, int columns) {
    LongBuffer words = ByteBuffer.wrap(inflate(blob)).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    long[][] rows = new long[words.remaining() / Bits.words(columns)][Bits.words(columns)];
    for (long[] row : rows) {
      words.get(row);
    }
    return rows;
  }

  static byte[] pack(List<BitVector> words) {
    return packRows(words.size(), i -> words.get(i).toWords());
  }

  static List<BitVector> words(byte[] blob, int n) {
    return Arrays.stream(rows(blob, n)).map(row -> BitVector.ofWords(n, row)).toList();
  }

  /** JSON, with a point as the array of its record's components. */
  static byte[] pack(Curves curves) {
    String json =
        Json.line(
            Map.of(
                "bounds",
                points(curves.bounds(), p -> List.of(p.seconds(), p.lower(), p.upper(), p.stage())),
                "generations",
                points(
                    curves.generations(),
                    p -> List.of(p.generation(), p.best(), p.mean(), p.worst(), p.diversity())),
                "histogram",
                curves.histogram(),
                "landmarks",
                points(
                    curves.landmarks(),
                    p ->
                        List.of(
                            p.kind().name(), p.trial(), p.skipped(), p.amplitude(), p.weight())),
                "pace",
                points(curves.pace(), p -> List.of(p.step(), p.evaluations(), p.seconds())),
                "steps",
                points(curves.steps(), p -> List.of(p.step(), p.current(), p.best())),
                "decodings",
                points(curves.decodings(), p -> List.of(p.amplitude(), p.weight(), p.count()))));
    return pack(json);
  }

  static byte[] pack(String text) {
    return deflate(out -> out.write(text.getBytes(UTF_8)));
  }

  static String text(byte[] blob) {
    return new String(inflate(blob), UTF_8);
  }

  static Curves curves(byte[] blob) {
    JsonNode json = StoredJson.parse(text(blob));
    SortedMap<Integer, Integer> histogram = new TreeMap<>();
    json.path("histogram")
        .forEachEntry((weight, count) -> histogram.put(Integer.valueOf(weight), count.intValue()));
    return new Curves(
        StoredJson.list(
            json.path("bounds"),
            p -> new Curves.Bound(real(p, 0), whole(p, 1), whole(p, 2), p.path(3).stringValue())),
        StoredJson.list(
            json.path("generations"),
            p ->
                new Event.Generation(
                    whole(p, 0), whole(p, 1), real(p, 2), whole(p, 3), real(p, 4))),
        histogram,
        StoredJson.list(
            json.path("steps"),
            p -> new Event.Step(p.path(0).longValue(), whole(p, 1), whole(p, 2))),
        StoredJson.list(
            json.path("decodings"),
            p -> new Curves.Decoding(real(p, 0), whole(p, 1), p.path(2).longValue())),
        StoredJson.list(
            json.path("pace"),
            p -> new Event.Pace(p.path(0).longValue(), p.path(1).longValue(), real(p, 2))),
        StoredJson.list(
            json.path("landmarks"),
            p ->
                new Event.Landmark(
                    Event.Landmark.Kind.valueOf(p.path(0).stringValue()),
                    p.path(1).longValue(),
                    p.path(2).longValue(),
                    real(p, 3),
                    whole(p, 4))));
  }

  private static <T> List<List<Object>> points(
      List<T> points, Function<T, List<Object>> components) {
    return points.stream().map(components).toList();
  }

  private static int whole(JsonNode point, int index) {
    return point.path(index).intValue();
  }

  private static double real(JsonNode point, int index) {
    return StoredJson.real(point.path(index));
  }

  private static byte[] deflate(AtomicFile.Content<OutputStream> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater))) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] inflate(byte[] blob) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(blob))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
