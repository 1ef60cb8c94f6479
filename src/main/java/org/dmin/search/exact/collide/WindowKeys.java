package org.dmin.search.exact.collide;

import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;

/**
 * The rows of a level as one window and one join see them. All parts of an entry are linear, so the
 * entry of a sum is the sum of the entries.
 *
 * <p>The class and the bucket hash the window's columns: two halves whose sum is zero there share
 * both. The key folds all columns by XOR, which adds no ones. The class numbers the units, so
 * checkpoints and cluster plans rely on its hash.
 */
final class WindowKeys {
  /** For each row: its bucket, then its key. */
  final int[] entries;

  final int[] classes;
  final int stride;
  final int classBits;
  final int bucketBits;

  WindowKeys(BitMatrix redundancy, int[] window, int keyInts, int classBits, int mostBucketBits) {
    this.classBits = classBits;
    stride = 1 + keyInts;
    bucketBits = Math.clamp(window.length - classBits, 0, mostBucketBits);
    int columns = redundancy.columns();
    int[] classOf = new int[columns];
    int[] bucketOf = new int[columns];
    int[] slots = new int[columns];
    // The window's columns are zero in a collision, so the others take the key's bits first.
    int outside = 0;
    int inside = 0;
    for (int column = 0; column < columns; column++) {
      if (inside < window.length && window[inside] == column) {
        classOf[column] = hash(inside, classBits);
        bucketOf[column] = inside < classBits ? 0 : hash(inside - classBits, bucketBits);
        slots[column] = (columns - window.length + inside++) % (32 * keyInts);
      } else {
        slots[column] = outside++ % (32 * keyInts);
      }
    }
    classes = new int[redundancy.rows()];
    entries = new int[stride * redundancy.rows()];
    int groups = keyInts / PairTest.GROUP;
    for (int row = 0; row < classes.length; row++) {
      Cancellation.check();
      for (int column : Bits.positions(redundancy.row(row))) {
        classes[row] ^= classOf[column];
        entries[row * stride] ^= bucketOf[column];
        int word = slots[column] / 32;
        entries[row * stride + 1 + word % groups * PairTest.GROUP + word / groups] ^=
            1 << slots[column];
      }
    }
  }

  /** The first columns are the bits themselves, and the later ones are mixed in. */
  private static int hash(int index, int bits) {
    long mixed = (index + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    return index < bits ? 1 << index : (int) (mixed >>> 33) & ((1 << bits) - 1);
  }
}
