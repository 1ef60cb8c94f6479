package org.dmin.run.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.Rng;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.dmin.search.exact.Engines;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.ProofPlan;
import org.dmin.search.exact.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofWorkTest {
  @TempDir Path scratch;

  @Test
  void everySetOfSharesGivesTrueBoundsAndAllGiveTheDistance() {
    for (int seed = 0; seed < 60; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      int d = Oracle.distance(code);
      boolean count = seed % 2 == 0;
      int tasks = 1 + seed % 5;
      ClusterFolder folder =
          Folders.plan(
              scratch.resolve("p" + seed),
              Request.of(code, new Exact(), Map.of("scout", "false", "count", "" + count)),
              tasks);
      int[] order = IntStream.range(0, tasks).toArray();
      new Rng(seed, 0).shuffle(order);
      for (int task : order) {
        Result part = Folders.result(folder.merge());
        assertThat(d).as(code.name()).isBetween(part.lower().value(), part.upper());
        Folders.run(folder, task);
      }
      Result whole = Folders.result(ClusterFolder.open(folder.path()).merge());
      assertThat(whole.interval()).as(code.name()).isEqualTo("d = " + d);
      assertThat(code.contains(whole.codeword())).isTrue();
      if (count) {
        assertThat(whole.details().figures().get(Exact.COUNT_FIGURE).longValue())
            .as(code.name())
            .isEqualTo(Oracle.distribution(code)[d]);
      }
    }
  }

  @Test
  void anyOneMissingShareKeepsTheProofOpen() throws IOException {
    ClusterFolder folder = Folders.plan(scratch, Folders.request("qr:73", "exact", Map.of()), 6);
    assertThat(Folders.result(Folders.runAll(folder)).interval()).isEqualTo("d = 13");
    for (int task = 0; task < 6; task++) {
      Path away = Files.move(folder.result(task), scratch.resolve("away"));
      Merged merged = folder.merge();
      assertThat(Folders.result(merged).lower().value()).isLessThan(13);
      assertThat(Folders.result(merged).stopReason()).isEqualTo(StopReason.STOPPED);
      assertThat(merged.missing()).containsExactly(task);
      assertThat(merged.rerun())
          .singleElement()
          .asString()
          .startsWith("sbatch --array=" + task + " ");
      Files.move(away, folder.result(task));
    }
  }

  @Test
  void laterLevelsDoNotCountWithoutTheFirst() throws IOException {
    ClusterFolder folder =
        Folders.plan(scratch, Folders.request("random:70,35,1", "exact", Map.of()), 4);
    int theory = Folders.result(folder.merge()).lower().value();
    Folders.run(folder, 0);
    assertThat(Folders.result(folder.merge()).lower().value()).isGreaterThan(theory);
    Folders.runAll(folder);
    Files.delete(folder.result(0));
    assertThat(Folders.result(folder.merge()).lower().value()).isEqualTo(theory);
  }

  @Test
  void aLighterWordAnswersAtLeastWithoutTheOtherShares() {
    LinearCode code = CodeSpec.parse("random:60,20,3");
    int d = Oracle.distance(code);
    assertThat(code.lightestRow().weight()).isGreaterThan(d);
    ClusterFolder folder =
        Folders.plan(
            scratch,
            Request.of(
                code,
                new Exact(),
                Map.of("scout", "false", "at-least", "" + code.lightestRow().weight())),
            5);
    for (int task = 0; task < 4; task++) {
      Folders.run(folder, task);
    }
    Merged merged = folder.merge();
    assertThat(Folders.result(merged).details().notes())
        .singleElement()
        .asString()
        .contains("No: there is a word");
    assertThat(merged.missing()).containsExactly(4);
    assertThat(merged.rerun()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"qr:137", "bch:127,64", "random:128,64,1"})
  void aThousandSharesAreEven(String spec) {
    Request request = Folders.request(spec, "exact", Map.of("scout", "false"));
    ProofPlan plan =
        ProofPlan.of(
            request.code(),
            new Question(0, false),
            request.code().lightestRow(),
            Engines.ENUMERATE);
    ProofWork work = new ProofWork(request, plan, 1000);
    LongSummaryStatistics costs =
        IntStream.range(0, 1000).mapToLong(work::cost).summaryStatistics();
    assertThat(costs.getSum()).isEqualTo(plan.costBefore(plan.units()));
    assertThat((double) costs.getMax()).isLessThan(1.01 * costs.getAverage());
  }
}
