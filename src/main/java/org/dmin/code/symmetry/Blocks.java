package org.dmin.code.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.dmin.gf2.Modular;

/**
 * A division of the coordinates into cycles of one length and border points, as a shift makes it.
 */
public final class Blocks {
  private final int n;
  private final int count;
  private final int length;
  private final Layout layout;

  enum Layout {
    /** Block after block. */
    CONTIGUOUS,
    /** The first coordinate of every block, then the second of every block, and so on. */
    INTERLEAVED,
    /** Block after block, each followed by a fixed point. */
    BORDER_LAST,
    /** Block after block, each led by a fixed point. */
    BORDER_FIRST
  }

  Blocks(int n, int count, Layout layout) {
    this.n = n;
    this.count = count;
    this.layout = layout;
    this.length =
        n / count - (layout == Layout.BORDER_LAST || layout == Layout.BORDER_FIRST ? 1 : 0);
  }

  /** The usual layouts of cyclic, quasi-cyclic and bordered codes, longest cycles first. */
  static List<Blocks> candidates(int n) {
    List<Blocks> candidates = new ArrayList<>();
    for (int count : Modular.divisors(n)) {
      for (Layout layout : Layout.values()) {
        Blocks blocks = new Blocks(n, count, layout);
        if (blocks.length >= 2) {
          candidates.add(blocks);
        }
      }
    }
    candidates.sort(Comparator.comparingInt(blocks -> -blocks.length));
    return candidates;
  }

  public int count() {
    return count;
  }

  /** The length of a cycle. */
  public int length() {
    return length;
  }

  public boolean bordered() {
    return count * length < n;
  }

  /** The coordinate at an index of a block; index {@code length()} is the block's border point. */
  public int coordinate(int block, int index) {
    int span = n / count;
    return switch (layout) {
      case CONTIGUOUS, BORDER_LAST -> block * span + index;
      case INTERLEAVED -> index * count + block;
      case BORDER_FIRST -> block * span + (index + 1) % span;
    };
  }

  public int indexOf(int coordinate) {
    int span = n / count;
    return switch (layout) {
      case CONTIGUOUS, BORDER_LAST -> coordinate % span;
      case INTERLEAVED -> coordinate / count;
      case BORDER_FIRST -> (coordinate + span - 1) % span;
    };
  }

  /** Applies (block, index) → index inside each block, then moves the blocks on by {@code turn}. */
  IntUnaryOperator map(int turn, IntBinaryOperator within) {
    return x -> {
      int block = layout == Layout.INTERLEAVED ? x % count : x / (n / count);
      return coordinate((block + turn) % count, within.applyAsInt(block, indexOf(x)));
    };
  }

  /** The map i → a·i + b on every cycle, with the blocks moved on by {@code turn}. */
  IntUnaryOperator affine(int turn, int a, int b) {
    return map(turn, (_, i) -> i == length ? i : (Modular.times(a, i, length) + b) % length);
  }

  IntUnaryOperator shift() {
    return affine(0, 1, 1);
  }
}
