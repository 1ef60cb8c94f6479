package org.dmin.store;

import java.util.Map;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Curves;
import org.dmin.run.Methods;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;

/** Real runs to save. */
record Runs(Request request, Result result, Curves curves) {
  static Request request(String spec, long seed) {
    return Request.of(
            CodeSpec.parse(spec),
            Methods.named("ga-b"),
            Map.of("population", "20", "generations", "3"))
        .withSeed(seed)
        .withThreads(1);
  }

  static Runs of(String spec, long seed) {
    return of(request(spec, seed));
  }

  static Runs of(Request request) {
    Recorder recorder = new Recorder();
    return new Runs(request, request.run(new Control(), recorder), recorder.curves());
  }

  RunRow saveIn(History history) {
    return history.save(request, result, curves);
  }
}
