package org.dmin.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.dmin.run.Recorder;
import org.dmin.search.parameter.Parameter;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final LinearCode CODE = CodeSpec.parse("qdc:13");

  private record Scripted(Consumer<Search> script) implements Method {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public String title() {
      return name();
    }

    @Override
    public String help() {
      return "";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Plot plot() {
      return Plot.BOUNDS;
    }

    @Override
    public void search(Search search) {
      script.accept(search);
    }
  }

  private static Request scripted(LinearCode code, Consumer<Search> script) {
    return Request.of(code, new Scripted(script), Map.of());
  }

  @Test
  void aWordOutsideTheCodeNeverBecomesABound() {
    for (BitVector wrong :
        List.of(BitVector.ofPositions(28, 0, 1, 2, 3), BitVector.ofPositions(28))) {
      assertThatThrownBy(scripted(CODE, search -> search.offer(wrong, "test"))::run)
          .hasMessageContaining("no nonzero codeword");
    }
  }

  @Test
  void crossedBoundsAreAFaultNotAResult() {
    assertThatThrownBy(
            scripted(CODE, search -> search.raise(new LowerBound(27, "wrong"), "test"))::run)
        .hasMessageContaining("contradicts");
  }

  @Test
  void theLightestWordsAreDistinctSortedAndCapped() {
    Result result =
        scripted(
                CODE,
                search ->
                    LongStream.range(0, 1 << 15)
                        .filter(m -> m % (1 << 14) != 0)
                        .forEach(
                            m -> search.offer(CODE.encode(new long[] {m % (1 << 14)}), "test")))
            .run();
    long[] counts = Oracle.distribution(CODE);
    assertThat(result.details().lightestCounts())
        .containsExactly(Map.entry(8, counts[8]), Map.entry(10, LightestWords.CAP - counts[8]));
  }

  @Test
  void unitsAreCommittedInOrderAndPlannedAWindowAhead() {
    List<String> log = new ArrayList<>();
    scripted(
            CODE,
            search ->
                Units.run(
                    search,
                    3,
                    new Units.Job<Long, Long>() {
                      @Override
                      public Long plan(long unit) {
                        log.add("p" + unit);
                        return unit;
                      }

                      @Override
                      public Function<Long, Long> newWorker() {
                        return unit -> {
                          LockSupport.parkNanos((2 - unit % 3) * 2_000_000);
                          return unit;
                        };
                      }

                      @Override
                      public boolean commit(Long unit) {
                        log.add("c" + unit);
                        return unit < 3;
                      }
                    }))
        .withThreads(3)
        .run();
    assertThat(String.join(" ", log)).isEqualTo("p0 p1 p2 c0 p3 c1 p4 c2 p5 c3");
  }

  @Test
  void aPauseHoldsTheRunAndItsClock() throws Exception {
    Control control = new Control();
    control.pause();
    long clock = control.activeNanos();
    var run =
        CompletableFuture.supplyAsync(() -> scripted(CODE, Search::running).run(control, _ -> {}));
    Thread.sleep(50);
    assertThat(run).isNotDone();
    assertThat(control.activeNanos()).isEqualTo(clock);
    control.resume();
    assertThat(run.get().stopReason()).isEqualTo(StopReason.FINISHED);
  }

  @Test
  void aLongRunHoldsBoundedCurvesWithEveryImprovement() {
    Recorder recorder = new Recorder();
    for (int step = 1; step <= 1_000_000; step++) {
      recorder.accept(new Event.Step(step, 200, 200 - step / 77_777));
    }
    List<Event.Step> steps = recorder.curves().steps();
    assertThat(steps)
        .hasSizeBetween(500, 1100)
        .last()
        .extracting(Event.Step::step)
        .isEqualTo(1_000_000L);
    assertThat(steps)
        .extracting(Event.Step::step)
        .containsAll(LongStream.rangeClosed(1, 12).map(i -> 77_777 * i).boxed().toList());
  }
}
