package org.dmin.code;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Echelon;

/** Shortens and punctures a classical code. One that keeps its checks goes on keeping them. */
public final class Shortening {
  private Shortening() {}

  /**
   * The words that are zero on the shortened coordinates, without those and the punctured ones.
   * Both count in the given code, and no coordinate may be both.
   */
  public static LinearCode of(LinearCode code, String name, int[] punctured, int[] shortened) {
    if (code.css().isPresent() || code.logicals().isPresent()) {
      throw new BadInputException("a CSS code cannot be punctured or shortened");
    }
    BitVector zero = BitVector.ofPositions(code.n(), shortened);
    BitVector unsent = BitVector.ofPositions(code.n(), punctured);
    for (int coordinate : punctured) {
      if (zero.get(coordinate)) {
        throw new BadInputException("position " + coordinate + " is both punctured and shortened");
      }
    }
    int[] kept = IntStream.range(0, code.n()).filter(c -> !zero.get(c)).toArray();
    int[] sent = Arrays.stream(kept).filter(c -> !unsent.get(c)).toArray();
    if (sent.length == 0) {
      throw new BadInputException("no position is left to send");
    }
    if (code.tannerGraph().isPresent()) {
      TannerGraph graph = code.tannerGraph().get();
      return LinearCode.ofChecks(
          name,
          graph
              .punctured(Arrays.stream(punctured).map(graph::positionOf).toArray())
              .shortened(Arrays.stream(shortened).map(graph::positionOf).toArray()));
    }
    // Whichever matrix is the smaller.
    return new LinearCode(
        name,
        2 * code.k() <= code.n()
            ? SystematicForm.ofGenerator(rowsZeroOn(code, shortened, kept).selectColumns(sent))
            : SystematicForm.ofChecks(
                code.parityCheck().selectColumns(kept),
                IntStream.range(0, kept.length).filter(i -> !unsent.get(kept[i])).toArray()),
        null);
  }

  private static BitMatrix rowsZeroOn(LinearCode code, int[] shortened, int[] others) {
    int[] order = IntStream.concat(Arrays.stream(shortened), Arrays.stream(others)).toArray();
    Echelon echelon = Echelon.inPlace(code.generator(), order);
    int[] pivots = echelon.pivots();
    return BitMatrix.wrap(
        IntStream.range(0, pivots.length)
            .filter(r -> Arrays.binarySearch(others, pivots[r]) >= 0)
            .mapToObj(echelon.basis()::row)
            .toArray(long[][]::new),
        code.n());
  }
}
