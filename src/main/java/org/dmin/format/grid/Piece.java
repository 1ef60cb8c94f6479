package org.dmin.format.grid;

import java.util.List;

/** What a text of tables is made of, in reading order. */
public sealed interface Piece {
  /** A row of numbers; {@code lines} is its parts where it may as well be one row a line. */
  record Numbers(Row row, List<Row> lines, boolean labelled) implements Piece {
    Numbers(Row row) {
      this(row, List.of(), false);
    }
  }

  /** Numbers mixed with words: a row if its neighbour is like it, else prose. */
  record Mixed(Numbers numbers, Prose prose) implements Piece {}

  /** Text that is no row. It ends the table before it, unless it is a comment. */
  public record Prose(int line, String text, boolean comment) implements Piece {}

  /** A reason to refuse the table that it stands in. */
  record Fault(int line, String cause) implements Piece {}

  /** What separates rows. */
  public enum Break implements Piece {
    /** A blank or ruled line, which a table may run across. */
    GAP,
    /** The certain end of a table. */
    END
  }
}
