package org.dmin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dmin.code.BadInputException;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.engine.Stored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointsTest {
  @TempDir Path folder;

  private final Request request =
      Request.of(
          CodeSpec.parse("random:90,45,1").named("my \"code\"\n.txt"),
          new Exact(),
          Map.of("count", "true"));

  /** The state of a run that is stopped at once, as if after so many milliseconds. */
  private Map<String, Object> earlyState(int milliseconds) {
    CheckpointFile file = CheckpointFile.at(folder.resolve("early"), request);
    Control stopped = new Control();
    stopped.stop();
    request.withCheckpoint(file).run(stopped, _ -> {});
    return new Stored(file.load().orElseThrow()).with("milliseconds", milliseconds).values();
  }

  @Test
  void anUnfinishedProofIsListedAndResumesFromItsFileAlone() {
    CheckpointFile.automatic(folder, request).save(earlyState(5000));
    List<String> problems = new ArrayList<>();
    List<Checkpoints.Unfinished> listed = Checkpoints.unfinished(folder, problems::add);
    assertThat(listed)
        .singleElement()
        .extracting(Checkpoints.Unfinished::code)
        .isEqualTo(request.code().name());
    assertThat(listed.getFirst().proof().seconds()).isEqualTo(5);
    Result resumed = listed.getFirst().request().run();
    assertThat(resumed.exact()).isTrue();
    assertThat(resumed.details().figures()).isEqualTo(request.run().details().figures());
    assertThat(listed.getFirst().path()).doesNotExist();
    assertThat(problems).isEmpty();
  }

  @Test
  void aBriefRunLeavesNothingBehind() {
    CheckpointFile file = CheckpointFile.automatic(folder, request);
    file.save(earlyState(10));
    assertThat(file.path()).doesNotExist();
  }

  @Test
  void anyChangedByteAndAnyCutIsRefused() throws IOException {
    CheckpointFile file = CheckpointFile.automatic(folder, request);
    file.save(earlyState(5000));
    byte[] good = Files.readAllBytes(file.path());
    for (int i = 0; i < good.length - 1; i += i < 100 ? 1 : 37) {
      byte[] changed = good.clone();
      changed[i] ^= 2;
      for (byte[] bad : List.of(changed, Arrays.copyOf(good, i))) {
        Files.write(file.path(), bad);
        assertThatThrownBy(file::load)
            .isInstanceOf(BadInputException.class)
            .hasMessageMatching(".*(damaged|newer).*");
      }
    }
    List<String> problems = new ArrayList<>();
    assertThat(Checkpoints.unfinished(folder, problems::add)).isEmpty();
    assertThat(problems).hasSize(1);
    assertThat(file.path()).exists();
  }
}
