package org.dmin.code.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.dmin.gf2.BitVector;
import org.jspecify.annotations.Nullable;

/** An immutable permutation of the coordinates. */
public final class Permutation {
  private final int[] image;

  private Permutation(int[] image) {
    this.image = image;
  }

  /** Tabulates a map, which must be a bijection of 0 to n − 1. */
  public static Permutation of(int n, IntUnaryOperator map) {
    int[] image = new int[n];
    Arrays.setAll(image, map);
    if (BitVector.ofPositions(n, image).weight() != n) {
      throw new IllegalArgumentException("not a permutation");
    }
    return new Permutation(image);
  }

  public static Permutation identity(int n) {
    return of(n, x -> x);
  }

  public int size() {
    return image.length;
  }

  public int apply(int coordinate) {
    return image[coordinate];
  }

  /** The word with each one moved to its image. */
  public BitVector apply(BitVector word) {
    return BitVector.ofPositions(
        size(), Arrays.stream(word.positions()).map(this::apply).toArray());
  }

  /** First this permutation, then the other. */
  public Permutation then(Permutation other) {
    int[] product = new int[image.length];
    for (int x = 0; x < product.length; x++) {
      product[x] = other.image[image[x]];
    }
    return new Permutation(product);
  }

  public Permutation inverse() {
    int[] inverse = new int[image.length];
    for (int x = 0; x < inverse.length; x++) {
      inverse[image[x]] = x;
    }
    return new Permutation(inverse);
  }

  public Permutation power(long exponent) {
    Permutation result = identity(size());
    Permutation square = this;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = result.then(square);
      }
      square = square.then(square);
    }
    return result;
  }

  /** The cycles, fixed points included, each from its least coordinate. */
  public List<int[]> cycles() {
    return orbits(size(), List.of(this));
  }

  /** The orbits of the group that the permutations generate, by least coordinate. */
  public static List<int[]> orbits(int n, List<Permutation> generators) {
    List<int[]> orbits = new ArrayList<>();
    boolean[] seen = new boolean[n];
    int[] queue = new int[n];
    for (int start = 0; start < n; start++) {
      if (seen[start]) {
        continue;
      }
      seen[start] = true;
      queue[0] = start;
      int size = 1;
      for (int next = 0; next < size; next++) {
        for (Permutation generator : generators) {
          int reached = generator.image[queue[next]];
          if (!seen[reached]) {
            seen[reached] = true;
            queue[size++] = reached;
          }
        }
      }
      orbits.add(Arrays.copyOf(queue, size));
    }
    return orbits;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that && Arrays.equals(image, that.image);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(image);
  }
}
