package org.dmin.search.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuavaTest {
  @Test
  void agreesWithGuava(@TempDir Path folder) throws IOException, InterruptedException {
    Optional<Path> guava = Programs.findGuava();
    assumeTrue(guava.isPresent(), "GUAVA is not installed");
    assertThat(GuavaBench.disagreements(new Programs(folder), guava.orElseThrow(), 10, 14))
        .isEmpty();
  }
}
