package org.dmin;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.dmin.code.BadInputException;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;
import org.dmin.design.DesignRequest;
import org.dmin.format.CodeSource;
import org.dmin.format.ReadOptions;
import org.dmin.gf2.BitMatrix;
import org.dmin.run.Methods;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * The supported Java entry point: a code in, a result out. Besides this class, the supported types
 * are those that {@code docs/java.md} lists. Bad input throws {@link BadInputException}.
 */
public final class Dmin {
  private Dmin() {}

  /** The code of a spec such as {@code "bch:255,99"}, or of a matrix file. */
  public static LinearCode code(String specOrFile) {
    return CodeSource.open(specOrFile, ReadOptions.DEFAULT, Path.of("")).code();
  }

  /** The code that these rows of 0 and 1 generate. */
  public static LinearCode ofGenerator(int[][] rows) {
    return LinearCode.ofGenerator("generator matrix", matrix(rows));
  }

  /** The code that these rows of 0 and 1 check. */
  public static LinearCode ofParityCheck(int[][] rows) {
    return LinearCode.ofParityCheck("parity-check matrix", matrix(rows));
  }

  /** The quantum CSS code with these rows of 0 and 1 as its X and Z checks. */
  public static LinearCode ofCss(int[][] hx, int[][] hz) {
    return CssCode.of("CSS code", TannerGraph.of(matrix(hx)), TannerGraph.of(matrix(hz)));
  }

  /** Runs {@code auto} for at most this long, on all cores. */
  public static Result estimate(LinearCode code, Duration time) {
    return request(code, "auto", Map.of()).withLimits(new Limits(time, 0)).run();
  }

  /**
   * A run of any method, with parameters as {@code -p} takes them. Adjust it, then call {@link
   * Request#run()}.
   */
  public static Request request(LinearCode code, String method, Map<String, String> parameters) {
    return Request.of(code, Methods.named(method), parameters);
  }

  /**
   * A search for the best [n, k] code, with parameters as {@code dmin design -p} takes them. Adjust
   * it, then call {@link DesignRequest#run()}.
   */
  public static DesignRequest design(int n, int k, Map<String, String> parameters) {
    return DesignRequest.of(n, k, parameters);
  }

  private static BitMatrix matrix(int[][] rows) {
    if (rows.length == 0) {
      throw new BadInputException("the matrix has no rows");
    }
    BitMatrix matrix = new BitMatrix(rows.length, LinearCode.checkLength(rows[0].length));
    for (int r = 0; r < rows.length; r++) {
      if (rows[r].length != matrix.columns()) {
        throw new BadInputException(
            "row " + r + " has " + rows[r].length + " entries, but row 0 has " + matrix.columns());
      }
      for (int c = 0; c < matrix.columns(); c++) {
        if (rows[r][c] == 1) {
          matrix.set(r, c);
        } else if (rows[r][c] != 0) {
          throw new BadInputException(
              "the entry at row " + r + ", column " + c + " is " + rows[r][c] + ", not 0 or 1");
        }
      }
    }
    return matrix;
  }
}
