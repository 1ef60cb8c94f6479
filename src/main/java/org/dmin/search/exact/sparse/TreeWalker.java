package org.dmin.search.exact.sparse;

import java.util.List;
import java.util.stream.IntStream;
import org.dmin.gf2.BitVector;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Tally;

/**
 * Searches the part of a tree that a range of units stands for.
 *
 * <p>Each node has a range of units, which it divides among its branches by their likely sizes. A
 * node belongs to the first unit of its range, so a walker finds its own part from the root, and no
 * list of subtrees is ever made.
 */
final class TreeWalker implements Step.Worker {
  private static final int NODES_BETWEEN_POLLS = 1 << 11;

  /** A subtree grows about 2.8-fold with each unit of weight to spare; here in quarters of one. */
  private static final double[] LIKELY_SIZE =
      IntStream.range(0, 24).mapToDouble(q -> StrictMath.pow(2, -0.375 * q)).toArray();

  private final Tree tree;
  private final SparseStep step;
  private final PartialWord word;

  /** For each depth above the whole subtrees: the ends of the ranges of its branches. */
  private final long[][] cuts;

  private int orbit;
  private long nodes;

  TreeWalker(Tree tree, SparseStep step) {
    this.tree = tree;
    this.step = step;
    word = new PartialWord(tree);
    cuts = new long[tree.checks.graph.positions() + 1][];
  }

  /** The running sums of the likely sizes of a node's branches, from 0. */
  static double[] likelySizes(PartialWord word) {
    int most = 0;
    for (int i = 0; i < word.branchCount(); i++) {
      most = Math.max(most, word.spare(i));
    }
    double[] sums = new double[word.branchCount() + 1];
    for (int i = 0; i < word.branchCount(); i++) {
      int quarters = (most - word.spare(i)) / (PackedChecks.ONE / 4);
      // Each branch of a root that bans pairs takes those pairs from all later ones.
      double left = word.bansPairsNext() ? Math.max(0.2, 1 - (double) i / word.branchCount()) : 1;
      double size = LIKELY_SIZE[Math.min(quarters, LIKELY_SIZE.length - 1)];
      sums[i + 1] = sums[i] + size * left * left * left;
    }
    return sums;
  }

  @Override
  public void run(long from, long to, Tally.Builder found) {
    nodes = 0;
    for (orbit = step.firstOrbitOf(from);
        orbit < tree.orbits.count() && step.firstUnit(orbit) < to;
        orbit++) {
      long first = step.firstUnit(orbit);
      long end = step.firstUnit(orbit + 1);
      word.start(orbit, step.limit());
      if (!share(first, end, from, to, found)) {
        break;
      }
    }
    found.evaluated(nodes);
  }

  /** Walks the share of these units in the tree of one root; false if told to stop. */
  private boolean share(long first, long end, long from, long to, Tally.Builder found) {
    boolean running = enter(first, end, from, to, found);
    while (running) {
      int left = word.branchCount();
      if (left > 0) {
        long[] ends = cuts[word.depth()];
        long start = ends[ends.length - 1 - left];
        long stop = ends[ends.length - left];
        if (start >= to) {
          break;
        } else if (Math.max(stop, start + 1) <= from) {
          word.skip();
        } else {
          word.descend();
          running = enter(start, stop, from, to, found);
        }
      } else if (word.depth() > 1) {
        word.ascend();
      } else {
        break;
      }
    }
    return running;
  }

  /** Searches all below the node just reached if it may, or else divides the node's units. */
  private boolean enter(long first, long end, long from, long to, Tally.Builder found) {
    if (first >= from && !visit(found)) {
      return false;
    }
    if (first >= from && end <= to) {
      return searchBelow(found);
    }
    double[] sums = likelySizes(word);
    int count = word.branchCount();
    long[] ends = new long[count + 1];
    for (int i = 0; i < count; i++) {
      ends[i] = Math.min(end - 1, first + (long) ((end - first) * (sums[i] / sums[count])));
    }
    ends[count] = end;
    cuts[word.depth()] = ends;
    return true;
  }

  private boolean searchBelow(Tally.Builder found) {
    int top = word.depth();
    while (true) {
      if (word.branchCount() > 0) {
        word.descend();
        if (!visit(found)) {
          return false;
        }
      } else if (word.depth() > top) {
        word.ascend();
      } else {
        return true;
      }
    }
  }

  private boolean visit(Tally.Builder found) {
    if (word.isCodeword() && word.weight() <= found.limit()) {
      report(word.word(), found);
    }
    return ++nodes % NODES_BETWEEN_POLLS != 0 || found.running();
  }

  private void report(BitVector codeword, Tally.Builder found) {
    if (!tree.code.isOutsideSubcode(codeword)) {
      return;
    }
    if (!tree.counting || codeword.weight() <= step.searched()) {
      found.offer(codeword);
      return;
    }
    List<int[]> images = tree.orbits.images(orbit, codeword);
    found.count(
        codeword,
        images.size(),
        () -> images.stream().map(ones -> BitVector.ofPositions(codeword.length(), ones)).toList());
  }
}
