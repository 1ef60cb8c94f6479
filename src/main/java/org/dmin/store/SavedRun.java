package org.dmin.store;

import org.dmin.code.LinearCode;
import org.dmin.run.Curves;
import org.dmin.run.Methods;
import org.dmin.search.Request;
import org.dmin.search.Result;

/** A run in full, with every word checked against the code. */
public record SavedRun(RunRow row, LinearCode code, Result result, Curves curves) {
  /** The request that repeats it. */
  public Request request() {
    return Request.of(code, Methods.ofResult(row.method()), row.parameters().texts())
        .withSeed(row.seed())
        .withLimits(row.limits())
        .withThreads(row.threads());
  }
}
