package org.dmin.format.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.MatrixFile;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.gf2.SparseMatrix;

/** NumPy's .npz, a zip of arrays: named matrices, or the parts of one sparse matrix of SciPy. */
public final class Npz {
  private final Map<String, Npy> arrays = new LinkedHashMap<>();

  private Npz() {}

  public static boolean recognises(byte[] bytes) {
    return MatrixFile.startsWith(bytes, "PK\3\4");
  }

  public static List<Entry> read(byte[] bytes) {
    Npz file = new Npz();
    int room = Sizes.MAX_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry member = zip.getNextEntry(); member != null; member = zip.getNextEntry()) {
        if (!member.getName().endsWith(".npy")) {
          throw new BadInputException(
              "this is a zip archive or a workbook; unpack it, or save the sheet as CSV");
        }
        byte[] array = Sizes.readAll(zip, room);
        room -= array.length;
        file.arrays.put(member.getName().replaceFirst("\\.npy$", ""), new Npy(array));
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("the .npz archive is damaged or cut short", e);
    }
    if (file.arrays.containsKey("format") && file.arrays.containsKey("shape")) {
      return List.of(
          Entry.only(
              Optional.empty(),
              new Entry.Loaded(
                  file.sparse(),
                  "SciPy sparse matrix",
                  Role.PARITY_CHECK,
                  OptionalInt.empty(),
                  List.of())));
    }
    return file.arrays.entrySet().stream()
        .filter(named -> named.getValue().dimensions() == 2)
        .flatMap(named -> named.getValue().entries(Line.shorten(named.getKey(), 60)).stream())
        .toList();
  }

  private SparseMatrix sparse() {
    String format = Objects.requireNonNull(arrays.get("format")).text();
    if (!format.matches("csr|csc|coo")) {
      throw new BadInputException(
          "the sparse format "
              + Line.quote(format)
              + " is not read; save the matrix with .tocsr()");
    }
    RawNumbers shape = part("shape");
    if (shape.count() != 2) {
      throw new BadInputException("the sparse array is no matrix");
    }
    long height = (long) shape.get(0);
    long width = (long) shape.get(1);
    return format.equals("coo")
        ? SparseArrays.ofCoordinates(height, width, part("row"), part("col"), part("data"))
        : SparseArrays.ofCompressed(
            height, width, format.equals("csr"), part("indptr"), part("indices"), part("data"));
  }

  private RawNumbers part(String name) {
    Npy part = arrays.get(name);
    if (part == null) {
      throw new BadInputException("the sparse matrix lacks its '" + name + "'");
    }
    return part.values();
  }
}
