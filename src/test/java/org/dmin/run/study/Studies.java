package org.dmin.run.study;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.run.AtomicFile;
import org.dmin.run.Curves;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;

/** Studies from text, and results made up to order. */
public final class Studies {
  public static final RunListener NOBODY = (_, _, _, _) -> {};

  private Studies() {}

  /** The plan of a study file's fields, written with single quotes. */
  public static StudyPlan plan(String fields) {
    return new StudyPlan(
        StudyFile.parse(
            "{\"version\": 1, " + fields.replace('\'', '"') + "}", Path.of(""), "Test"));
  }

  public static StudyResults run(StudyPlan plan, int threads) {
    StudyRunner runner = new StudyRunner(plan);
    runner.run(threads, new Control(), NOBODY);
    return runner.results();
  }

  /**
   * Results in which run i has the given weight and took i + 1 seconds. The words are no codewords.
   */
  public static StudyResults madeUp(StudyPlan plan, IntUnaryOperator weight) {
    return StudyResults.of(
        plan,
        IntStream.range(0, plan.size())
            .mapToObj(
                run -> {
                  Request request = plan.request(run);
                  LinearCode code = request.code();
                  BitVector word =
                      BitVector.ofPositions(
                          code.n(), IntStream.range(0, weight.applyAsInt(run)).toArray());
                  return StudyRun.Finished.of(
                      run,
                      new Result(
                          code.name(),
                          code.n(),
                          code.k(),
                          request.method().name(),
                          request.settings(),
                          request.seed(),
                          new LowerBound(1, "none"),
                          word,
                          1,
                          run + 1,
                          0,
                          StopReason.FINISHED,
                          Result.Details.NONE),
                      Curves.NONE);
                })
            .toList());
  }

  public static String text(AtomicFile.Content<Writer> content) throws IOException {
    StringWriter out = new StringWriter();
    content.writeTo(out);
    return out.toString();
  }
}
