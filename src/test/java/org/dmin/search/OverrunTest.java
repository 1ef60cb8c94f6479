package org.dmin.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.dmin.code.LinearCode;
import org.dmin.code.LongCodes;
import org.dmin.gf2.Cancellation;
import org.dmin.search.parameter.Parameter;
import org.junit.jupiter.api.Test;

/** Work that never looks at the run, as an elimination does not, still ends with it. */
class OverrunTest {
  private final LinearCode code = LinearCode.ofChecks("sparse", LongCodes.regular(96));

  private static final class Endless implements Method, Units.Job<Long, Long> {
    @Override
    public String name() {
      return "endless";
    }

    @Override
    public String title() {
      return name();
    }

    @Override
    public String help() {
      return name();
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
      Units.run(search, 2, this);
      search.note("wound up");
      grind();
    }

    @Override
    public Long plan(long unit) {
      return unit;
    }

    /** Unit 1 ends at once, so a thread is left waiting for the commit of unit 0. */
    @Override
    public Function<Long, Long> newWorker() {
      return unit -> unit == 0 ? grind() : unit;
    }

    @Override
    public boolean commit(Long result) {
      throw new AssertionError("unit " + result + " was committed, but unit 0 never ends");
    }

    private static long grind() {
      while (true) {
        Cancellation.check();
        LockSupport.parkNanos(1_000_000);
      }
    }
  }

  private Request request(Duration limit) {
    return Request.of(code, new Endless(), Map.of())
        .withThreads(3)
        .withLimits(new Limits(limit, 0));
  }

  @Test
  void aTimeLimitEndsIt() {
    Result result = request(Duration.ofMillis(20)).run();
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(code.counts(result.codeword())).isTrue();
  }

  @Test
  void aStopEndsIt() {
    Control control = new Control();
    Result result = request(Duration.ofHours(1)).run(control, _ -> control.stop());
    assertThat(result.stopReason()).isEqualTo(StopReason.STOPPED);
    assertThat(result.details().notes()).contains("wound up");
  }

  @Test
  void anInterruptBeforeAnythingIsKnownStillGivesBothBounds() {
    Thread.currentThread().interrupt();
    Result result = request(Duration.ofHours(1)).run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.STOPPED);
    assertThat(result.lower().value()).isPositive();
    assertThat(code.counts(result.codeword())).isTrue();
  }
}
