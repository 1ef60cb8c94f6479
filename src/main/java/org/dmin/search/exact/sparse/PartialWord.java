package org.dmin.search.exact.sparse;

import static org.dmin.search.exact.sparse.PackedChecks.ONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitVector;
import org.jspecify.annotations.Nullable;

/**
 * A place in the search tree: the positions fixed to 1 and to 0 so far, and the branches left at
 * each depth. A branch fixes one more position to 1, and those of the branches before it to 0.
 *
 * <p>The branches of a node depend on nothing but the way to it, so every walker sees one tree.
 * Unless the proof counts, the tree is only sure to hold the first of the lightest words.
 */
final class PartialWord {
  private final Tree tree;
  private final PackedChecks checks;
  private final TannerGraph graph;
  private final OddChecks odd;
  private final @Nullable TannerGraph stabilisers;

  /** For each stabiliser, how many more ones it takes to come close to half of it. */
  private final int[] belowHalf;

  /** The fixed positions in the order of fixing, and each one's place there. */
  private final int[] trail;

  private final int[] fixedAt;
  private int fixed;
  private final int[] ones;
  private final boolean[] isOne;
  private int depth;
  private int room;

  /** The branches of all depths, with the weight that each has to spare. */
  private int[] branches = new int[64];

  private int[] spares = new int[64];
  private final int[] next;
  private final int[] end;
  private final int[] failed;

  private int limit;
  private int root;
  private @Nullable PairOrbits pairs;

  PartialWord(Tree tree) {
    this.tree = tree;
    checks = tree.checks;
    graph = checks.graph;
    odd = new OddChecks(checks);
    TannerGraph others = tree.stabilisers;
    stabilisers = others;
    belowHalf =
        others == null
            ? new int[0]
            : IntStream.range(0, others.checks())
                .map(s -> (others.positionsOf(s).length - 1) / 2)
                .toArray();
    int positions = graph.positions();
    trail = new int[positions];
    fixedAt = new int[positions];
    ones = new int[positions];
    isOne = new boolean[positions];
    next = new int[positions + 1];
    end = new int[positions + 1];
    failed = new int[positions];
  }

  /** Goes to the root of an orbit, with all earlier orbits 0, for words up to a weight. */
  void start(int orbit, int weightLimit) {
    while (depth > 0) {
      ascend();
    }
    if (orbit < root) {
      root = 0;
    }
    releaseFrom(tree.orbits.sizeBefore(root));
    for (; root < orbit; root++) {
      for (int coordinate : tree.orbits.members(root)) {
        fix(graph.positionOf(coordinate));
      }
    }
    limit = weightLimit;
    room = limit * ONE;
    pairs = null;
    add(graph.positionOf(tree.orbits.members(orbit)[0]));
    if (tree.bansPairs(orbit) && branchCount() > 1) {
      pairs = tree.pairs(orbit, Arrays.stream(branches, 0, end[1]).boxed().toList());
      // A symmetry that fixes the root may take a branch to an earlier one, which leaves it empty.
      for (int entry : pairs.partners(ones[0])) {
        for (int i = PairOrbits.branch(entry) + 1; i < end[1]; i++) {
          spares[i] = branches[i] == PairOrbits.partner(entry) ? 0 : spares[i];
        }
      }
    }
  }

  /** The number of positions fixed to 1. */
  int depth() {
    return depth;
  }

  /** The number of branches not yet taken or skipped. */
  int branchCount() {
    return end[depth] - next[depth];
  }

  /** The weight that the i-th of those has beyond its bound, in units of ONE. */
  int spare(int i) {
    return spares[next[depth] + i];
  }

  /** Whether this is a root whose branches ban pairs. */
  boolean bansPairsNext() {
    return depth == 1 && pairs != null;
  }

  /** Takes the next branch. */
  void descend() {
    add(branches[next[depth]++]);
  }

  /** Passes over the next branch. */
  void skip() {
    fix(branches[next[depth]++]);
  }

  /** Goes back up. The position of the branch that is left stays fixed, now to 0. */
  void ascend() {
    int position = ones[--depth];
    releaseFrom(fixedAt[position] + 1);
    odd.remove(position);
    isOne[position] = false;
    room += graph.isPunctured(position) ? 0 : ONE;
    if (stabilisers != null) {
      for (int s : stabilisers.checksOf(position)) {
        belowHalf[s]++;
      }
    }
  }

  /** Whether all checks are even. */
  boolean isCodeword() {
    return odd.isEmpty();
  }

  int weight() {
    return limit - room / ONE;
  }

  BitVector word() {
    return graph.word(Arrays.copyOf(ones, depth));
  }

  long rowsRead() {
    return odd.rowsRead();
  }

  private void add(int position) {
    fix(position);
    isOne[position] = true;
    ones[depth++] = position;
    room -= graph.isPunctured(position) ? 0 : ONE;
    odd.add(position);
    next[depth] = end[depth - 1];
    end[depth] = next[depth];
    boolean open = stabilisers == null || keepsBelowHalf(stabilisers, position);
    if (open && pairs != null) {
      open = banPartners(pairs, position) && (depth > 2 || banPartners(pairs, ones[0]));
    }
    if (open && !odd.isEmpty()) {
      int spare = odd.spare(room);
      if (spare >= 0 && graph.length() < graph.positions()) {
        spare = odd.spareOnCredit(spare);
      }
      if (spare >= 0) {
        branch(odd.narrowest(), spare);
      }
      odd.repay();
    }
  }

  private void branch(int check, int spare) {
    int[] row = checks.rows[check];
    int count = end[depth];
    if (count + row.length > branches.length) {
      branches = Arrays.copyOf(branches, 2 * (count + row.length));
      spares = Arrays.copyOf(spares, branches.length);
    }
    int failures = 0;
    for (int position : row) {
      if (odd.isFree(position)) {
        int left = odd.spareWith(position, spare);
        if (left < 0) {
          failed[failures++] = position;
        } else {
          branches[count] = position;
          spares[count++] = left;
        }
      }
    }
    if (count > end[depth]) {
      end[depth] = count;
      while (failures > 0) {
        fix(failed[--failures]);
      }
    }
  }

  /**
   * A word with more than half of a stabiliser gets lighter by adding it. One with just half gets a
   * twin of its own weight, which comes earlier if the stabiliser's first fixed position is 0.
   */
  private boolean keepsBelowHalf(TannerGraph subcode, int position) {
    boolean open = true;
    for (int s : subcode.checksOf(position)) {
      if (--belowHalf[s] <= 0 && open) {
        int[] support = subcode.positionsOf(s);
        boolean mayTie = support.length % 2 == 0 && (tree.counting || startsWithOne(support));
        int allowed = belowHalf[s] + (mayTie ? 1 : 0);
        open = allowed >= 0;
        for (int i = 0; allowed == 0 && i < support.length; i++) {
          if (odd.isFree(support[i])) {
            fix(support[i]);
          }
        }
      }
    }
    return open;
  }

  private boolean startsWithOne(int[] support) {
    int first = fixed;
    for (int position : support) {
      first = Math.min(first, odd.isFree(position) ? first : fixedAt[position]);
    }
    return isOne[trail[first]];
  }

  /** A word with an image in an earlier branch of the root need not be found again. */
  private boolean banPartners(PairOrbits orbits, int position) {
    int earlier = next[1] - 1;
    for (int entry : orbits.partners(position)) {
      if (PairOrbits.branch(entry) >= earlier) {
        break;
      }
      int partner = PairOrbits.partner(entry);
      if (odd.isFree(partner)) {
        fix(partner);
      } else if (isOne[partner]) {
        return false;
      }
    }
    return true;
  }

  private void fix(int position) {
    fixedAt[position] = fixed;
    trail[fixed++] = position;
    odd.fix(position);
  }

  private void releaseFrom(int place) {
    while (fixed > place) {
      odd.release(trail[--fixed]);
    }
  }
}
