package org.dmin.code;

import java.util.BitSet;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An immutable set of positions, written as numbers and ranges from 0, such as 0-767,900. */
public final class PositionList {
  public static final PositionList NONE = of();

  private final BitSet members;

  private PositionList(BitSet members) {
    this.members = members;
  }

  public static PositionList of(int... positions) {
    BitSet members = new BitSet();
    for (int position : positions) {
      members.set(position);
    }
    return new PositionList(members);
  }

  /** Reads the text of {@link #toString}, in any order. A position may not be named twice. */
  public static PositionList parse(String text) {
    BitSet members = new BitSet();
    for (String item : text.isBlank() ? new String[0] : text.split(",", -1)) {
      int dash = item.replace('–', '-').indexOf('-');
      int first = position(dash < 0 ? item : item.substring(0, dash), item);
      int last = dash < 0 ? first : position(item.substring(dash + 1), item);
      if (last < first) {
        throw new BadInputException("the range " + item.strip() + " ends before it starts");
      }
      int next = members.nextSetBit(first);
      if (next >= 0 && next <= last) {
        throw new BadInputException("position " + next + " is listed twice");
      }
      members.set(first, last + 1);
    }
    return new PositionList(members);
  }

  private static int position(String text, String item) {
    String digits = text.strip();
    if (digits.isEmpty() || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new BadInputException(
          "'" + item.strip() + "' is no position or range; write them from 0, as in 0-767,900");
    }
    if (digits.length() > 9 || Integer.parseInt(digits) >= LinearCode.MAX_LENGTH) {
      throw new BadInputException(
          "position " + digits + " is beyond the greatest length, " + LinearCode.MAX_LENGTH);
    }
    return Integer.parseInt(digits);
  }

  public int size() {
    return members.cardinality();
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  public boolean contains(int position) {
    return members.get(position);
  }

  /** The positions, ascending; refused unless all are below a length. */
  public int[] below(int length) {
    if (members.length() > length) {
      throw new BadInputException(
          "there is no position %d: they go from 0 to %d"
              .formatted(members.length() - 1, length - 1));
    }
    return members.stream().toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PositionList that && members.equals(that.members);
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",");
    for (int first = members.nextSetBit(0), end; first >= 0; first = members.nextSetBit(end)) {
      end = members.nextClearBit(first);
      text.add(end == first + 1 ? String.valueOf(first) : first + "-" + (end - 1));
    }
    return text.toString();
  }
}
