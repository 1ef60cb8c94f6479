package org.dmin.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import org.dmin.format.MatrixFile;
import org.dmin.format.Role;
import org.dmin.format.binary.Npy;
import org.dmin.format.sparse.MatrixMarket;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Cancellation;

/** The formats that a matrix is written in. Each is read back as the same matrix. */
public enum OutputFormat {
  BITS("Rows of bits", "txt"),
  CSV("CSV", "csv"),
  ALIST("alist", "alist"),
  MTX("Matrix Market", "mtx mmx mm"),
  NPY("NumPy array", "npy"),
  GAP("GAP source", "g gap"),
  MAGMA("Magma source", "magma mag mgm m");

  /** Formats that are only read. Rows of bits under such a name would mislead. */
  private static final Set<String> NOT_WRITTEN =
      Set.of("mat", "npz", "qc", "gz", "zip", "xlsx", "xls", "json", "py", "sage");

  private final String title;
  private final String extensions;

  OutputFormat(String title, String extensions) {
    this.title = title;
    this.extensions = extensions;
  }

  /** The format that a file's extension names; rows of bits where it names none. */
  public static OutputFormat of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    if (NOT_WRITTEN.contains(extension)) {
      throw new BadInputException(
          "."
              + extension
              + " files are not written; the extensions are "
              + Arrays.stream(values())
                  .map(format -> "." + format.extension())
                  .collect(Collectors.joining(" ")));
    }
    return Arrays.stream(values())
        .filter(format -> List.of(format.extensions.split(" ", -1)).contains(extension))
        .findFirst()
        .orElse(BITS);
  }

  public String title() {
    return title;
  }

  /** The usual extension, without its dot. */
  public String extension() {
    return extensions.split(" ", -1)[0];
  }

  /** The matrix that other programs expect in this format. */
  public Role usualRole() {
    return this == ALIST || this == MTX ? Role.PARITY_CHECK : Role.GENERATOR;
  }

  /** Whether a file of this name would be read back in this role without {@code --as}. */
  public boolean readsBackAs(Role role, Path file) {
    return this == MTX
        || this == GAP
        || this == MAGMA
        || MatrixFile.roleInName(file).orElse(usualRole()) == role;
  }

  /** Writes a matrix of full rank, heeding interrupts. The stream is flushed and stays open. */
  public void write(BitMatrix matrix, Role role, OutputStream out) throws IOException {
    if (this == NPY) {
      Npy.write(requireRows(matrix), out);
      out.flush();
    } else {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      write(matrix, role, text);
      text.flush();
    }
  }

  /** Writes a text format. Bits, CSV and alist get no label, as many programs allow no comments. */
  public void write(BitMatrix matrix, Role role, Writer out) throws IOException {
    int n = requireRows(matrix).columns();
    String comment =
        role.word()
            + " matrix of a binary ["
            + n
            + ", "
            + (role == Role.GENERATOR ? matrix.rows() : n - matrix.rows())
            + "] code";
    String letter = role.letter();
    switch (this) {
      case BITS -> rows(matrix, "", "", "\n", "\n", out);
      case CSV -> rows(matrix, "", ",", "\n", "\n", out);
      case ALIST -> AlistWriter.write(matrix, out);
      case MTX -> MatrixMarket.write(matrix, comment, out);
      case NPY -> throw new BadInputException(".npy is a binary format; write it to a file");
      case GAP -> {
        out.write("# " + comment + "\nLoadPackage(\"guava\");;\n" + letter + " := [\n");
        rows(matrix, "[", ",", "],\n", "]\n", out);
        out.write(
            "] * Z(2);;\nC := "
                + (role == Role.GENERATOR ? "GeneratorMatCode(" : "CheckMatCode(")
                + letter
                + ", GF(2));;\n");
      }
      case MAGMA -> {
        out.write(
            "// "
                + comment
                + "\n"
                + letter
                + " := Matrix(GF(2), "
                + matrix.rows()
                + ", "
                + n
                + ", [\n");
        rows(matrix, "", ",", ",\n", "\n", out);
        out.write(
            "]);\nC := "
                + (role == Role.GENERATOR ? "LinearCode(G)" : "Dual(LinearCode(H))")
                + ";\n");
      }
    }
  }

  private static BitMatrix requireRows(BitMatrix matrix) {
    if (matrix.rows() == 0) {
      throw new BadInputException(
          "the code has k = n, so its parity-check matrix has no rows to write");
    }
    return matrix;
  }

  private static void rows(
      BitMatrix matrix, String start, String separator, String end, String lastEnd, Writer out)
      throws IOException {
    StringBuilder line = new StringBuilder();
    for (int r = 0; r < matrix.rows(); r++) {
      Cancellation.check();
      line.setLength(0);
      for (int c = 0; c < matrix.columns(); c++) {
        line.append(c == 0 ? start : separator).append(matrix.get(r, c) ? '1' : '0');
      }
      out.append(line.append(r == matrix.rows() - 1 ? lastEnd : end));
    }
  }
}
