package org.dmin.search.exact.collide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.search.exact.engine.Stored;

/**
 * Sets of columns such that every vector of at most t ones is zero on one of them.
 *
 * <p>The columns are cut into parts whose shares D add up to more than t, so in some part the
 * vector has fewer than D ones. Each column has a label in GF(2)^D. Fewer than D labels lie in a
 * hyperplane, so some f ≠ 0 has f · label = 0 on all of them, and the vector is zero on the window
 * {columns with f · label = 1}. Windows are numbered by part, then by f.
 */
final class Windows {
  static final int MOST_SHARE = 16;

  /** The columns from {@code first} on, one for each label. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(int first, int share, int[] labels) {
    int windows() {
      return (1 << share) - 1;
    }
  }

  private final List<Part> parts;

  private Windows(List<Part> parts) {
    this.parts = parts;
  }

  /** With parts of so many columns, and these shares. */
  static Windows of(int[] lengths, int[] shares) {
    List<Part> parts = new ArrayList<>();
    int first = 0;
    for (int p = 0; p < shares.length; p++) {
      boolean same = p > 0 && lengths[p] == lengths[p - 1] && shares[p] == shares[p - 1];
      int[] labels = same ? parts.getLast().labels() : Labels.choose(lengths[p], shares[p]);
      parts.add(new Part(first, shares[p], labels));
      first += lengths[p];
    }
    return new Windows(parts);
  }

  /** Takes back {@link #stored}, and refuses windows that might miss a vector of t ones. */
  static Windows restore(List<Stored> stored, int columns, int t) {
    List<Part> parts = new ArrayList<>();
    int first = 0;
    for (Stored part : stored) {
      int share = part.whole("share", 1, MOST_SHARE);
      parts.add(new Part(first, share, part.wholes("labels", -1, (1 << share) - 1)));
      first += parts.getLast().labels().length;
    }
    boolean covers =
        parts.stream().mapToInt(Part::share).sum() > t
            || parts.stream().anyMatch(part -> part.labels().length < part.share());
    if (first > columns || !covers) {
      throw Stored.damaged("its windows do not cover the level");
    }
    return new Windows(parts);
  }

  List<Stored> stored() {
    return parts.stream()
        .map(part -> Stored.EMPTY.with("share", part.share()).with("labels", part.labels()))
        .toList();
  }

  int count() {
    return parts.stream().mapToInt(Part::windows).sum();
  }

  /** The columns of a window, ascending. */
  int[] columns(int window) {
    int before = 0;
    for (Part part : parts) {
      int f = window - before + 1;
      if (f <= part.windows()) {
        return IntStream.range(0, part.labels().length)
            .filter(i -> odd(f & part.labels()[i]))
            .map(i -> part.first() + i)
            .toArray();
      }
      before += part.windows();
    }
    throw new IndexOutOfBoundsException(window);
  }

  /** The first window on which the vector with these ones is zero, or −1. */
  int firstZero(int[] ones) {
    int before = 0;
    int[] labels = new int[ones.length];
    for (Part part : parts) {
      int count = 0;
      for (int one : ones) {
        if (one >= part.first() && one < part.first() + part.labels().length) {
          labels[count++] = part.labels()[one - part.first()];
        }
      }
      int f = leastOrthogonal(labels, count);
      if (f <= part.windows()) {
        return before + f - 1;
      }
      before += part.windows();
    }
    return -1;
  }

  /** The least f ≠ 0 with f · label = 0 for the first so many labels, which it overwrites. */
  private static int leastOrthogonal(int[] labels, int count) {
    // Reduce with each pivot at its label's lowest bit. The lowest free bit then leads the least f.
    int pivots = 0;
    for (int i = 0; i < count; i++) {
      int pivot = Integer.lowestOneBit(labels[i]);
      pivots |= pivot;
      for (int j = 0; j < count; j++) {
        labels[j] ^= j != i && (labels[j] & pivot) != 0 ? labels[i] : 0;
      }
    }
    int free = Integer.lowestOneBit(~pivots);
    int f = free;
    for (int i = 0; i < count; i++) {
      f |= (labels[i] & free) != 0 ? Integer.lowestOneBit(labels[i]) : 0;
    }
    return f;
  }

  private static boolean odd(int bits) {
    return (Integer.bitCount(bits) & 1) == 1;
  }
}
