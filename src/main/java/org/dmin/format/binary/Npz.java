package org.dmin.format.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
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
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.gf2.SparseMatrix;

/** NumPy's .npz, a zip of arrays: named matrices, or the parts of one sparse matrix of SciPy. */
public final class Npz {
  private final Map<String, Npy> arrays = new LinkedHashMap<>();

  private final List<Entry> entries = new ArrayList<>();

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
          continue;
        }
        byte[] array = Sizes.readAll(zip, room);
        room -= array.length;
        file.add(member.getName().replaceFirst("\\.npy$", ""), array);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("the .npz archive is damaged or cut short", e);
    }
    if (file.arrays.isEmpty() && file.entries.isEmpty()) {
      throw new BadInputException(
          "this is a zip archive with no arrays; unpack it, or save a sheet as .xlsx or CSV");
    }
    if (file.arrays.keySet().containsAll(List.of("format", "shape", "data"))) {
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
    return file.entries;
  }

  /**
   * An array that is no matrix of numbers is other data, unless its name says that it is a code's.
   */
  private void add(String name, byte[] bytes) {
    String title = Line.shorten(name, 60);
    Optional<Role> label = RoleWords.inName(title);
    try {
      Npy array = new Npy(bytes);
      arrays.put(name, array);
      if (array.dimensions() == 2) {
        entries.addAll(array.entries(title));
      }
    } catch (BadInputException e) {
      if (label.isPresent()) {
        entries.add(
            new Entry(
                title,
                label,
                Entry.Holds.UNKNOWN,
                (_, _) -> {
                  throw new BadInputException(Line.quote(title) + ": " + e.getMessage(), e);
                }));
      }
    }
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
