package org.dmin.format.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.gf2.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** A saved workspace of MATLAB or Octave: its matrices, and the k and Z that stand beside them. */
public final class Variables {
  private final String noun;
  private final List<Entry> matrices = new ArrayList<>();

  /** Unlabelled single rows and columns, which count only where there is nothing else. */
  private final List<Entry> vectors = new ArrayList<>();

  private OptionalInt statedK = OptionalInt.empty();
  private @Nullable Integer statedLifting;

  /** {@code noun} is what messages call a variable. */
  public Variables(String noun) {
    this.noun = noun;
  }

  public List<Entry> entries() {
    return matrices.isEmpty() ? vectors : matrices;
  }

  public void addDense(String name, NumberGrid grid) {
    if (grid.rows() == 1 && grid.columns() == 1) {
      addScalar(name, grid.values().get(0, 0));
    } else if (grid.rows() > 0 && grid.columns() > 0) {
      Entry.Holds holds = grid.holds();
      add(
          name,
          grid.rows(),
          grid.columns(),
          holds,
          (lifting, _) ->
              grid.load(
                  noun + " " + name,
                  lifting == null && holds == Entry.Holds.WHOLE_NUMBERS ? statedLifting : lifting,
                  statedK));
    }
  }

  public void addScalar(String name, double value) {
    if (name.matches("(?i)(.*\\.)?k")) {
      statedK = OptionalInt.of((int) value);
    } else if (name.matches("(?i)(.*\\.)?zc?") && value >= 1 && value == (int) value) {
      statedLifting = (int) value;
    }
  }

  public void addSparse(String name, int rows, int columns, Supplier<SparseMatrix> matrix) {
    add(
        name,
        rows,
        columns,
        Entry.Holds.BITS,
        (_, _) ->
            new Entry.Loaded(
                matrix.get(),
                "sparse " + noun + " " + name,
                Role.PARITY_CHECK,
                statedK,
                List.of()));
  }

  void addComplex(String name, int rows, int columns) {
    add(
        name,
        rows,
        columns,
        Entry.Holds.OTHER,
        (_, _) -> {
          throw new BadInputException(
              "the " + noun + " " + name + " is complex; only binary codes are read");
        });
  }

  private void add(String name, int rows, int columns, Entry.Holds holds, Entry.Loader loader) {
    Entry entry =
        new Entry(name + " " + Sizes.shape(rows, columns), RoleWords.inName(name), holds, loader);
    ((rows > 1 && columns > 1) || entry.label().isPresent() ? matrices : vectors).add(entry);
  }
}
