package org.dmin.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.dmin.gf2.BitVector;

/** The distinct lightest codewords of a run. */
public final class LightestWords {
  /** The most words that a result lists, unless they were counted. */
  public static final int CAP = 1000;

  /** The most words that a count lists, where the code is short. */
  public static final int COUNTED_CAP = 100_000;

  private static final int COUNTED_BITS = 1_000_000_000;

  /** Words up to this much heavier than the best are listed too. */
  public static final int SLACK = 4;

  private final NavigableMap<Integer, Set<BitVector>> byWeight = new TreeMap<>();
  private final Set<BitVector> counted = new LinkedHashSet<>();
  private int size;

  LightestWords() {}

  /** The most words that a count lists for a code of this length. */
  public static int countedCap(int n) {
    return Math.min(COUNTED_CAP, COUNTED_BITS / n);
  }

  /** The greatest weight that would be kept now. */
  int wanted() {
    return byWeight.isEmpty()
        ? Integer.MAX_VALUE
        : size == CAP ? byWeight.lastKey() - 1 : byWeight.firstKey() + SLACK;
  }

  void add(BitVector word) {
    if (word.weight() > wanted()
        || !byWeight.computeIfAbsent(word.weight(), _ -> new LinkedHashSet<>()).add(word)) {
      return;
    }
    size++;
    while (size > CAP || byWeight.lastKey() > byWeight.firstKey() + SLACK) {
      Set<BitVector> heaviest = byWeight.lastEntry().getValue();
      heaviest.remove(heaviest.iterator().next());
      size--;
      if (heaviest.isEmpty()) {
        byWeight.pollLastEntry();
      }
    }
  }

  void addCounted(BitVector word, int cap) {
    if (counted() == 0) {
      counted.clear();
    }
    if (counted.size() < cap && word.weight() == byWeight.firstKey()) {
      counted.add(word);
    }
  }

  /** How many counted words of the least weight it holds. */
  int counted() {
    boolean current =
        !counted.isEmpty() && counted.iterator().next().weight() == byWeight.firstKey();
    return current ? counted.size() : 0;
  }

  /** The counted words alone, where they are of the least weight. */
  List<BitVector> toList() {
    return counted() > 0
        ? List.copyOf(counted)
        : byWeight.values().stream().flatMap(Set::stream).toList();
  }
}
