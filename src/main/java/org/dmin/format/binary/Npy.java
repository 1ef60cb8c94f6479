package org.dmin.format.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.format.Entry;
import org.dmin.format.MatrixFile;
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;

/**
 * NumPy's .npy: a magic word, a Python dictionary of type, order and shape, then the raw values.
 */
public final class Npy {
  private static final String MAGIC = "\u0093NUMPY";
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"] *: *['\"]([<>|=]?)(\\w*)['\"]");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"] *: *\\(([\\dL, ]{0,200})\\)");

  private final ByteBuffer data;
  private final String type;
  private final long[] shape;
  private final boolean byColumns;

  /** Reads the header. */
  public Npy(byte[] bytes) {
    if (!recognises(bytes) || bytes.length < 12) {
      throw new BadInputException("the .npy header is cut short");
    }
    if (bytes[6] < 1 || bytes[6] > 3) {
      throw new BadInputException(
          ".npy version " + (bytes[6] & 0xFF) + " is not read, only 1 to 3");
    }
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(8);
    int length = bytes[6] == 1 ? buffer.getChar() : buffer.getInt();
    if (length < 0 || length > buffer.remaining()) {
      throw new BadInputException("the .npy header is cut short");
    }
    String header = new String(bytes, buffer.position(), length, StandardCharsets.ISO_8859_1);
    Matcher descr = TYPE.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (!descr.find() || !sizes.find()) {
      throw new BadInputException("the .npy header gives no plain type and shape");
    }
    type = descr.group(2);
    shape =
        Pattern.compile("\\d+")
            .matcher(sizes.group(1))
            .results()
            .mapToLong(size -> (long) Double.parseDouble(size.group()))
            .toArray();
    byColumns = header.contains("True");
    data =
        buffer
            .position(buffer.position() + length)
            .slice()
            .order(descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  public static boolean recognises(byte[] bytes) {
    return MatrixFile.startsWith(bytes, MAGIC);
  }

  public static void write(BitMatrix matrix, OutputStream out) throws IOException {
    String header =
        "{'descr': '|u1', 'fortran_order': False, 'shape': ("
            + matrix.rows()
            + ", "
            + matrix.columns()
            + "), }";
    // The values must start at a multiple of 64 bytes.
    header += " ".repeat(Math.floorMod(-(10 + header.length() + 1), 64)) + "\n";
    out.write(
        (MAGIC + "\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1));
    for (int r = 0; r < matrix.rows(); r++) {
      Cancellation.check();
      byte[] row = new byte[matrix.columns()];
      for (int c : Bits.positions(matrix.row(r))) {
        row[c] = 1;
      }
      out.write(row);
    }
  }

  int dimensions() {
    return shape.length;
  }

  /** One entry for a matrix or a row, and one for each matrix of a stack. */
  public List<Entry> entries(String name) {
    if (shape.length < 1 || shape.length > 3) {
      throw new BadInputException(
          "the array has " + shape.length + " dimensions, so it is no matrix");
    }
    long layers = shape.length == 3 ? shape[0] : 1;
    long height = shape.length == 1 ? 1 : shape[shape.length - 2];
    long width = shape[shape.length - 1];
    Sizes.check(0, height, width);
    if (layers > LinearCode.MAX_LENGTH) {
      throw new BadInputException("the array stacks too many matrices");
    }
    RawNumbers values = values();
    int rows = (int) height;
    int columns = (int) width;
    return IntStream.range(0, (int) layers)
        .mapToObj(
            layer -> {
              NumberGrid grid =
                  new NumberGrid(
                      rows,
                      columns,
                      (r, c) ->
                          values.get(
                              byColumns
                                  ? (c * rows + r) * (int) layers + layer
                                  : (layer * rows + r) * columns + c));
              return new Entry(
                  (name + " " + Sizes.shape(rows, columns)).strip(),
                  RoleWords.inName(name),
                  name.isEmpty() ? Entry.Holds.BITS : grid.holds(),
                  (lifting, _) -> grid.load("NumPy array", lifting, OptionalInt.empty()));
            })
        .toList();
  }

  /** The values, once it is checked that they are numbers and all there. */
  RawNumbers values() {
    if (!type.matches(RawNumbers.TYPES)) {
      throw new BadInputException(
          "the array's type "
              + Line.quote(type)
              + " is not bool, integer or float"
              + (type.equals("O") ? "; save a sparse matrix with scipy.sparse.save_npz" : ""));
    }
    double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
    int size = type.charAt(1) - '0';
    int present = data.limit() / size;
    if (count > present) {
      throw new BadInputException(
          "the header promises "
              + (long) count
              + " entries and the file has "
              + present
              + "; it seems cut short");
    }
    return new RawNumbers(data.slice(0, (int) (count * size)).order(data.order()), type);
  }

  /** The value of an array of one string. */
  String text() {
    return StandardCharsets.ISO_8859_1.decode(data.duplicate()).toString().replace("\0", "");
  }
}
