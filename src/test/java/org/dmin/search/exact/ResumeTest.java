package org.dmin.search.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.dmin.code.BadInputException;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Checkpoint;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTest {
  private static final class Memory implements Checkpoint {
    private Optional<Map<String, Object>> state = Optional.empty();

    @Override
    public Optional<Map<String, Object>> load() {
      return state;
    }

    @Override
    public void save(Map<String, Object> newState) {
      state = Optional.of(newState);
    }
  }

  /**
   * Time limits cut the runs at arbitrary units; they grow, so that a slow machine gets there too.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "random:120,60,3 true enumerate",
        "random:128,64,2 false enumerate",
        "qr:97 true enumerate",
        "random:120,60,3 true collide",
        "bb:12,6,x^3+y+y^2,y^3+x+x^2 true sparse",
        "random:136,68,2 false auto",
        "random:700,26,1 true auto",
        "random:150,124,1 true auto"
      })
  void aRunStoppedAgainAndAgainEndsWithTheSameAnswer(String spec, boolean count, String engine) {
    Request request =
        ExactTest.request(CodeSpec.parse(spec), "count", "" + count, "engine", engine)
            .withThreads(2);
    Result whole = request.run();
    Memory memory = new Memory();
    Random random = new Random(1);
    int lower = 0;
    int runs = 0;
    Result part;
    do {
      Duration time = Duration.ofNanos(1 + random.nextLong(3_000_000L * ++runs));
      part = request.withCheckpoint(memory).withLimits(new Limits(time, 0)).run();
      assertThat(part.lower().value()).isBetween(lower, whole.upper());
      lower = part.lower().value();
    } while (!SavedProof.read(memory.load().orElseThrow()).finished());
    assertThat(runs).isGreaterThan(1);
    assertThat(part.interval()).isEqualTo(whole.interval());
    assertThat(part.details().figures()).isEqualTo(whole.details().figures());
    Result again = request.withCheckpoint(memory).run();
    assertThat(again.interval()).isEqualTo(whole.interval());
    assertThat(again.details().figures()).isEqualTo(whole.details().figures());
    assertThat(again.evaluations()).isZero();
  }

  @Test
  void aCheckpointThatCannotBeWrittenDoesNotEndTheProof() {
    Checkpoint full =
        new Checkpoint() {
          @Override
          public Optional<Map<String, Object>> load() {
            return Optional.empty();
          }

          @Override
          public void save(Map<String, Object> state) {
            throw new BadInputException("the disk is full");
          }
        };
    Result result = ExactTest.request(CodeSpec.parse("qr:47")).withCheckpoint(full).run();
    assertThat(result.interval()).isEqualTo("d = 11");
    assertThat(result.details().notes()).singleElement().asString().contains("the disk is full");
  }
}
