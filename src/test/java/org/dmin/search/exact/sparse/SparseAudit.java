package org.dmin.search.exact.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Rng;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Tally;

/** Sets the sparse engine against brute force, on codes of length 64 at most. */
public final class SparseAudit {
  private SparseAudit() {}

  /** Audits the codes of so many seeds, but for those of too much work; returns their number. */
  public static int run(SmallCodes family, int seeds, double largestWork) {
    int codes = 0;
    for (int seed = 0; seed < seeds; seed++) {
      LinearCode code = family.draw(seed).orElse(null);
      if (code != null && audit(code, largestWork, new Rng(seed, 0), family + " " + seed)) {
        codes++;
      }
    }
    return codes;
  }

  private static boolean audit(LinearCode code, double largestWork, Rng rng, String name) {
    Set<Long> lightest = lightestWords(code);
    int d = Long.bitCount(lightest.iterator().next());
    Tree found = Tree.of(code, false);
    TreeSizes sizes = new TreeSizes(found);
    if (IntStream.rangeClosed(1, d).anyMatch(limit -> sizes.work(limit) > largestWork)) {
      return false;
    }
    for (boolean counting : new boolean[] {false, true}) {
      Tree tree =
          new Tree(code, counting, rng.nextInt(4) == 0 ? List.of() : found.orbits.generators());
      // The limit d is the sharpest test of the bound; a higher one lets heavier words in.
      int limit = Math.min(code.n(), d + (rng.nextInt(4) == 0 ? 1 : 0));
      long[] units = new long[TreeSizes.bands(tree)];
      Arrays.setAll(units, _ -> 1 + rng.nextInt(1 << rng.nextInt(12)));
      Step step = new SparseStep(tree, 0, limit, 1, units);
      List<BitVector> counted = new ArrayList<>();
      Tally tally = inPieces(step, rng, counted);
      assertThat(tally.weight()).as(name).isEqualTo(d);
      assertThat(lightest.contains(tally.lightest().toWords()[0])).as(name).isTrue();
      assertThat(tally).as(name).isEqualTo(whole(step));
      if (counting) {
        List<Long> words =
            counted.stream().filter(w -> w.weight() == d).map(w -> w.toWords()[0]).toList();
        assertThat(tally.count()).as(name).isEqualTo(lightest.size()).isEqualTo(words.size());
        assertThat(lightest.equals(new HashSet<>(words))).as(name).isTrue();
      }
    }
    return true;
  }

  static Tally whole(Step step) {
    Tally.Builder found = new Tally.Builder(step.limit(), 0, () -> true);
    step.newWorker().run(0, step.units(), found);
    return found.build();
  }

  /** Runs all steps to a goal. */
  static Tally prove(Engine engine, int goal) {
    return engine.aim(1, goal).plan().stream()
        .map(SparseAudit::whole)
        .reduce(Tally.NONE, Tally::plus);
  }

  /** Cuts the units at random, and runs the pieces in any order on two workers. */
  private static Tally inPieces(Step step, Rng rng, List<BitVector> counted) {
    List<long[]> pieces = new ArrayList<>();
    for (long from = 0; from < step.units(); ) {
      long to = Math.min(step.units(), from + 1 + rng.nextInt(1 + (int) step.units() / 3));
      pieces.add(rng.nextInt(pieces.size() + 1), new long[] {from, to});
      from = to;
    }
    List<Step.Worker> workers = List.of(step.newWorker(), step.newWorker());
    Tally tally = Tally.NONE;
    for (long[] piece : pieces) {
      Tally.Builder found = new Tally.Builder(step.limit(), Long.MAX_VALUE, () -> true);
      workers.get(rng.nextInt(2)).run(piece[0], piece[1], found);
      tally = tally.plus(found.build());
      counted.addAll(found.counted());
    }
    return tally;
  }

  /** Weighs every word, and tells the stabilisers by elimination. */
  static Set<Long> lightestWords(LinearCode code) {
    List<Long> subcode = new ArrayList<>();
    code.logicals()
        .ifPresent(
            logicals -> {
              TannerGraph rows = logicals.stabilisers();
              for (int s = 0; s < rows.checks(); s++) {
                subcode.add(reduce(rows.word(rows.positionsOf(s)).toWords()[0], subcode));
              }
            });
    long[] rows = new long[code.k()];
    Arrays.setAll(rows, i -> code.generatorRow(i).toWords()[0]);
    Set<Long> lightest = new HashSet<>();
    int least = Integer.MAX_VALUE;
    long word = 0;
    for (int i = 1; i < 1 << rows.length; i++) {
      word ^= rows[Integer.numberOfTrailingZeros(i)];
      if (Long.bitCount(word) <= least && reduce(word, subcode) != 0) {
        if (Long.bitCount(word) < least) {
          least = Long.bitCount(word);
          lightest.clear();
        }
        lightest.add(word);
      }
    }
    return lightest;
  }

  private static long reduce(long word, List<Long> basis) {
    long rest = word;
    for (long row : basis) {
      rest ^= (rest & Long.lowestOneBit(row)) != 0 ? row : 0;
    }
    return rest;
  }
}
