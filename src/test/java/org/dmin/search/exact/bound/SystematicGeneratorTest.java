package org.dmin.search.exact.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.junit.jupiter.api.Test;

class SystematicGeneratorTest {
  @Test
  void theChecksGiveTheSameSetAsTheGenerator() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int n = 1 + random.nextInt(150);
      // Sparse rows have dependent and zero columns; many rows give the whole space.
      BitMatrix rows = new BitMatrix(1 + random.nextInt(2 * n), n);
      for (int row = 0; row < rows.rows(); row++) {
        for (int column : random.ints(1 + trial % 9, 0, n).toArray()) {
          rows.set(row, column);
        }
      }
      LinearCode code = LinearCode.ofGenerator("sparse", rows);
      List<Integer> shuffled = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      Collections.shuffle(shuffled, random);
      int[] order = shuffled.stream().mapToInt(x -> x).toArray();

      SystematicGenerator expected = SystematicGenerator.byGenerator(code.generator(), order);
      SystematicGenerator set = SystematicGenerator.byChecks(code.parityCheck(), order);

      assertThat(set.coordinates()).isEqualTo(expected.coordinates());
      assertThat(set.redundancy()).isEqualTo(expected.redundancy());
      assertThat(set.sum(new int[] {0}, n)).isEqualTo(expected.sum(new int[] {0}, n));
    }
  }
}
