package org.dmin.run;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.gf2.BitVector;

/** Codewords as CSV. A word of a CSS code has a row for each type of operator that it is. */
public final class WordsCsv {
  private final Writer out;
  private final boolean quantum;

  /** Writes the header; with {@code quantum}, it has the column pauli. */
  public WordsCsv(Writer out, boolean quantum) throws IOException {
    this.out = out;
    this.quantum = quantum;
    row("code", "weight", "codeword", "pauli");
  }

  /** Returns the number of rows. */
  public int write(LinearCode code, List<BitVector> words) throws IOException {
    CssCode css = code.css().orElse(null);
    int rows = 0;
    for (BitVector word : words) {
      if (css == null) {
        row(code.name(), word.weight(), word.positionsText(), "");
        rows++;
        continue;
      }
      for (Pauli type : Pauli.values()) {
        if (css.side(type).counts(word)) {
          row(code.name(), word.weight(), word.positionsText(), type);
          rows++;
        }
      }
    }
    return rows;
  }

  private void row(Object... cells) throws IOException {
    Csv.writeRow(out, List.of(cells).subList(0, quantum ? 4 : 3));
  }
}
