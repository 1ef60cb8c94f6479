package org.dmin.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmin.Subprocess;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CrashTest {
  @TempDir Path folder;

  /** Saves run after run as a study does, and prints each seed once its run is saved. */
  static final class Saver {
    public static void main(String[] args) {
      try (History history = History.open()) {
        for (long seed = Long.parseLong(args[0]); history.problem().isEmpty(); seed++) {
          Runs.of("bch:63,30", seed).saveIn(history);
          System.out.println(seed);
        }
      }
    }
  }

  /** Leaves a run under way, and prints its best word. */
  static final class Searcher {
    public static void main(String[] args) throws IOException {
      Request request = Runs.request("bch:63,30", 1);
      Recorder recorder = new Recorder();
      LiveRun live = History.open().begin(request, recorder);
      System.out.println(request.run(new Control(), recorder.andThen(live)).codeword());
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }

  @Test
  void twoInstancesKilledWhileSavingLoseNoFinishedRun() throws Exception {
    List<Process> savers =
        List.of(
            Subprocess.of(Saver.class, folder, "0").start(),
            Subprocess.of(Saver.class, folder, "1000000").start());
    List<Long> reported = new ArrayList<>();
    try {
      for (Process saver : savers) {
        saver.inputReader(UTF_8).lines().limit(100).map(Long::valueOf).forEach(reported::add);
      }
    } finally {
      for (Process saver : savers) {
        saver.destroyForcibly().waitFor();
      }
    }
    try (History history = History.open(folder)) {
      assertThat(history.problem()).isEmpty();
      assertThat(reported).hasSize(200);
      assertThat(history.rows())
          .extracting(RunRow::seed)
          .doesNotHaveDuplicates()
          .containsAll(reported);
      RunRow last = history.rows().getLast();
      assertThat(history.load(last.id()).result().codeword())
          .isEqualTo(Runs.of("bch:63,30", last.seed()).result().codeword());
    }
  }

  @Test
  void aRunCountsAsInterruptedOnlyOnceItsProcessIsDead() throws Exception {
    Process searcher = Subprocess.of(Searcher.class, folder).start();
    try (History history = History.open(folder)) {
      BitVector word = BitVector.parse(searcher.inputReader(UTF_8).readLine());
      LinearCode code = CodeSpec.parse("bch:63,30");
      while (history.best(code).filter(best -> best.codeword().equals(word)).isEmpty()) {
        Thread.sleep(20);
      }
      assertThat(history.rows()).isEmpty();
      searcher.destroyForcibly().waitFor();
      assertThat(history.rows()).extracting(RunRow::ending).containsExactly("interrupted");
      assertThat(history.load(history.rows().getFirst().id()).result().codeword()).isEqualTo(word);
    } finally {
      searcher.destroyForcibly();
    }
  }
}
