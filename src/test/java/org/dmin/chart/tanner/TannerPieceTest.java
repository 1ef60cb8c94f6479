package org.dmin.chart.tanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.LongCodes;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitVector;
import org.junit.jupiter.api.Test;

class TannerPieceTest {
  @Test
  void holdsThePuncturedPositionsThatCompleteTheWord() throws IOException {
    TannerGraph path = TannerGraph.of(5, new int[][] {{0, 1}, {3, 4}, {1, 2}}).punctured(1);
    StringWriter csv = new StringWriter();
    TannerPiece.of(LinearCode.ofChecks("path", path), BitVector.parse("1100"))
        .orElseThrow()
        .writeCsv(csv);
    assertThat(csv.toString().lines())
        .containsExactly("position,column,check", "0,0,0", ",1,0", ",1,2", "1,2,2");
  }

  @Test
  void leavesOutAHeavyWord() {
    LinearCode code = LinearCode.ofChecks("long", LongCodes.regular(1200));
    assertThat(TannerPiece.of(code, BitVector.parse("1".repeat(1200)))).isEmpty();
  }

  @Test
  void laysACycleOutAsACircle() {
    int n = 20;
    StressLayout layout =
        new StressLayout(
            IntStream.range(0, n)
                .mapToObj(i -> new int[] {(i + 1) % n, (i + n - 1) % n})
                .toArray(int[][]::new));
    assertThat(IntStream.range(0, n).mapToObj(i -> Math.hypot(layout.x(i), layout.y(i))))
        .allMatch(radius -> radius > 3 && radius < 5);
  }
}
