package org.dmin.search.scout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.dmin.Shared;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.family.Ensembles;
import org.dmin.format.CodeSource;
import org.dmin.format.ReadOptions;
import org.dmin.gf2.Rng;
import org.dmin.run.Methods;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Search;
import org.junit.jupiter.api.Test;

class ScoutTest {
  /** Spends so much effort in rounds, or stops at the target. */
  private static Search scout(LinearCode code, int target, int threads, int rounds) {
    Search search =
        Request.of(code, Methods.named("isd"), Map.of("effort", "1"))
            .withLimits(new Limits(null, target))
            .withThreads(threads)
            .open(new Control());
    Scout scout = new Scout(search);
    for (int round = 0; round < rounds && search.running(); round++) {
      scout.spend(0.04);
    }
    return search;
  }

  /**
   * Any four block columns of a full table of three block rows hold a word of weight 4! or less.
   */
  @Test
  void aLongQuasiCyclicCodeGivesUpItsLightWordsOnAnyNumberOfThreads() {
    TannerGraph graph = Ensembles.quasiCyclic(1500).punctured(IntStream.range(0, 700).toArray());
    LinearCode code = LinearCode.ofChecks("qc", graph);
    assertThat(code.isDenseCheap()).isFalse();
    Search one = scout(code, 0, 1, 2);
    Search three = scout(code, 0, 3, 2);
    assertThat(one.upper()).isLessThanOrEqualTo(24);
    assertThat(three.best()).isEqualTo(one.best());
    assertThat(three.evaluations()).isEqualTo(one.evaluations());
  }

  @Test
  void theImpulsesAloneFindALightestLogicalOperator() {
    LinearCode side =
        CodeSpec.parse("bb:12,12,x^3+y^2+y^7,y^3+x+x^2").css().orElseThrow().side(Pauli.X);
    Search search =
        Request.of(side, Methods.named("isd"), Map.of("effort", "1")).open(new Control());
    new Impulses(search, side.tannerGraph().orElseThrow()).run(3e7);
    assertThat(search.upper()).isEqualTo(18);
  }

  @Test
  void wholeBlockColumnsAreFrozenAndMoreAreLeftThanThereAreBlockRows() {
    OrbitChoice choice = new OrbitChoice(Ensembles.quasiCyclic(50));
    for (int seed = 0; seed < 20; seed++) {
      BitSet frozen = new BitSet();
      int kept = choice.freezeOthers(frozen::set, new Rng(seed, 0));
      assertThat(frozen.get(kept)).isFalse();
      assertThat(frozen.cardinality()).isIn(0, 50);
      assertThat(frozen.stream().map(p -> p / 50).distinct().count()).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void reachesTheKnownWordOfTheDeepSpaceCode() {
    var file = Shared.path("files/aff3ct_AR4JA_4096_8192.qc").toAbsolutePath();
    LinearCode code =
        CodeSource.open(file.toString(), ReadOptions.DEFAULT, file.getParent()).code();
    assertThat(scout(code, 62, 2, 100).upper()).isLessThanOrEqualTo(62);
  }
}
