package org.dmin.format.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.text.Line;
import org.dmin.gf2.Cancellation;

/**
 * MATLAB's .mat of version 4. Each variable is five integers (type, rows, columns, whether complex,
 * length of the name), its name, and its values by columns.
 */
public final class Matlab4 {
  private static final int HEADER_BYTES = 20;
  private static final List<String> TYPES = List.of("f8", "f4", "i4", "i2", "u2", "u1");
  private static final int TEXT = 1;
  private static final int SPARSE = 2;

  private Matlab4() {}

  public static boolean recognises(byte[] bytes) {
    return ordered(bytes).isPresent();
  }

  public static List<Entry> read(byte[] bytes) {
    ByteBuffer in = ordered(bytes).orElseThrow();
    Variables variables = new Variables("MATLAB variable");
    while (in.hasRemaining()) {
      Cancellation.check();
      if (!atHeader(in)) {
        throw damaged();
      }
      int type = in.getInt() % 1000;
      int rows = in.getInt();
      int columns = in.getInt();
      boolean complex = in.getInt() == 1;
      String name =
          Line.shorten(
              StandardCharsets.ISO_8859_1
                  .decode(take(in, in.getInt()))
                  .toString()
                  .split("\0", 2)[0],
              63);
      String numbers = TYPES.get(type / 10);
      ByteBuffer data =
          take(in, (double) rows * columns * (numbers.charAt(1) - '0') * (complex ? 2 : 1));
      if (complex || (type % 10 == SPARSE && columns != 3)) {
        variables.addComplex(name, rows, columns);
      } else if (type % 10 == SPARSE && rows > 0) {
        addSparse(variables, name, rows, new RawNumbers(data, numbers));
      } else if (type % 10 != TEXT) {
        RawNumbers values = new RawNumbers(data, numbers);
        variables.addDense(name, new NumberGrid(rows, columns, (r, c) -> values.get(c * rows + r)));
      }
    }
    return variables.entries();
  }

  /** A sparse matrix is a table of row, column and value, whose last line gives the sizes. */
  private static void addSparse(Variables variables, String name, int lines, RawNumbers table) {
    int rows = (int) table.get(lines - 1);
    int columns = (int) table.get(2 * lines - 1);
    variables.addSparse(
        name,
        rows,
        columns,
        () ->
            SparseArrays.ofTriples(
                rows, columns, new NumberGrid(lines - 1, 3, (r, c) -> table.get(c * lines + r))));
  }

  /** The file has no magic word, so its first header must make sense in one byte order. */
  private static Optional<ByteBuffer> ordered(byte[] bytes) {
    return List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN).stream()
        .map(order -> ByteBuffer.wrap(bytes).order(order))
        .filter(Matlab4::atHeader)
        .findFirst();
  }

  private static boolean atHeader(ByteBuffer in) {
    if (in.remaining() < HEADER_BYTES) {
      return false;
    }
    int at = in.position();
    int type = in.getInt(at) - (in.order() == ByteOrder.BIG_ENDIAN ? 1000 : 0);
    int nameLength = in.getInt(at + 16);
    return type >= 0
        && type / 10 < TYPES.size()
        && type % 10 <= SPARSE
        && in.getInt(at + 4) >= 0
        && in.getInt(at + 8) >= 0
        && in.getInt(at + 12) >>> 1 == 0
        && nameLength > 1
        && nameLength < 256;
  }

  private static ByteBuffer take(ByteBuffer in, double length) {
    if (length > in.remaining()) {
      throw damaged();
    }
    ByteBuffer part = in.slice(in.position(), (int) length).order(in.order());
    in.position(in.position() + part.limit());
    return part;
  }

  private static BadInputException damaged() {
    return new BadInputException("the MATLAB file is damaged or cut short");
  }
}
