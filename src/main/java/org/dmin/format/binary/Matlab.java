package org.dmin.format.binary;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.MatrixFile;
import org.dmin.format.Sizes;
import org.dmin.gf2.Cancellation;

/** MATLAB's binary .mat of versions 5 to 7: every matrix in it, also inside structs and cells. */
public final class Matlab {
  private static final int HEADER_BYTES = 128;
  private static final int MAX_DEPTH = 16;

  // The classes of arrays, and a flag beside the class.
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int COMPLEX = 0x800;
  private static final int LOGICAL = 0x200;

  private final Variables variables = new Variables("MATLAB variable");

  private Matlab() {}

  public static boolean recognises(byte[] bytes) {
    return MatrixFile.startsWith(bytes, "MATLAB 5.0 MAT-file")
        || MatrixFile.startsWith(bytes, "MATLAB 7.3 MAT-file")
        || (bytes.length >= HEADER_BYTES
            && List.of("\0\1IM", "\1\0MI")
                .contains(new String(bytes, HEADER_BYTES - 4, 4, StandardCharsets.ISO_8859_1)));
  }

  public static List<Entry> read(byte[] bytes) {
    if (MatrixFile.startsWith(bytes, "MATLAB 7.3")) {
      throw new BadInputException(
          "MATLAB 7.3 (HDF5) files are not read; save it with the option -v7");
    }
    Matlab file = new Matlab();
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes).position(HEADER_BYTES);
      in.order(bytes[HEADER_BYTES - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      for (int room = Sizes.MAX_BYTES; in.hasRemaining(); ) {
        MatElement variable = MatElement.next(in);
        variable = variable.type() == MatElement.COMPRESSED ? variable.inflate(room) : variable;
        room -= variable.data().limit();
        file.collect("", variable, 0);
      }
    } catch (IOException
        | BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      throw new BadInputException("the MATLAB file is damaged or cut short", e);
    }
    return file.variables.entries();
  }

  private void collect(String path, MatElement array, int depth) {
    Cancellation.check();
    ByteBuffer in = array.data();
    if (array.type() != MatElement.ARRAY) {
      throw new IllegalArgumentException("no array");
    }
    int flags = in.hasRemaining() ? MatElement.next(in).data().getInt() : 0;
    int kind = flags & 0xFF;
    if (kind == 0 || kind > LAST_NUMERIC || depth > MAX_DEPTH) {
      return;
    }
    RawNumbers sizes = MatElement.next(in).numbers();
    MatElement own = MatElement.next(in);
    String name = path + own.text(0, own.data().limit());
    if (kind == CELL) {
      for (int i = 1; in.hasRemaining(); i++) {
        collect(name + "{" + i + "}", MatElement.next(in), depth + 1);
      }
    } else if (kind == STRUCT) {
      collectFields(name, sizes.get(0) * sizes.get(1) > 1, in, depth);
    } else if (kind >= SPARSE
        && sizes.count() == 2
        && sizes.get(0) > 0
        && sizes.get(1) > 0
        && !name.isEmpty()) {
      collectMatrix(name, flags, (int) sizes.get(0), (int) sizes.get(1), in);
    }
  }

  private void collectFields(String name, boolean several, ByteBuffer in, int depth) {
    int length = (int) MatElement.next(in).numbers().get(0);
    MatElement names = MatElement.next(in);
    int fields = names.data().limit() / Math.max(length, 1);
    for (int i = 0; fields > 0 && in.hasRemaining(); i++) {
      collect(
          name
              + (several ? "(" + (i / fields + 1) + ")." : ".")
              + names.text(i % fields * length, length),
          MatElement.next(in),
          depth + 1);
    }
  }

  private void collectMatrix(String name, int flags, int rows, int columns, ByteBuffer in) {
    if ((flags & COMPLEX) != 0) {
      variables.addComplex(name, rows, columns);
    } else if ((flags & 0xFF) == SPARSE) {
      collectSparse(name, (flags & LOGICAL) != 0, rows, columns, in);
    } else {
      RawNumbers values = MatElement.next(in).numbers();
      if (values.count() != (long) rows * columns) {
        throw new IllegalArgumentException("the values do not fill the matrix");
      }
      variables.addDense(name, new NumberGrid(rows, columns, (r, c) -> values.get(c * rows + r)));
    }
  }

  private void collectSparse(String name, boolean logical, int rows, int columns, ByteBuffer in) {
    RawNumbers indices = MatElement.next(in).numbers();
    RawNumbers starts = MatElement.next(in).numbers();
    RawNumbers tagged = MatElement.next(in).numbers();
    // MATLAB tags the bytes of a logical sparse matrix as doubles.
    RawNumbers values =
        logical && tagged.count() < starts.get(starts.count() - 1)
            ? new RawNumbers(tagged.data(), "u1")
            : tagged;
    variables.addSparse(
        name,
        rows,
        columns,
        () -> SparseArrays.ofCompressed(rows, columns, false, starts, indices, values));
  }
}
