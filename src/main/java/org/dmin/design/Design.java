package org.dmin.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;

/** The answer to a {@link DesignRequest}. */
public record Design(DesignRequest request, Standing standing, StopReason stopReason) {
  /** The best first. */
  public List<Candidate> candidates() {
    return standing.candidates();
  }

  public Candidate best() {
    return candidates().getFirst();
  }

  /** Whether no code of this size has a greater distance. */
  public boolean optimal() {
    return standing.bounds().isOptimal(best().lower().value());
  }

  /** The best candidate as the result of a run. */
  public Result result() {
    return result(best());
  }

  /** What the history keeps beside a candidate's result. Running it proves that code again. */
  public Request asRun(Candidate candidate) {
    return new Request(
        candidate.code(),
        DesignMethod.INSTANCE,
        request.settings(),
        request.seed(),
        request.limits(),
        request.threads(),
        null);
  }

  public Result result(Candidate candidate) {
    Map<String, Number> figures = new LinkedHashMap<>();
    candidate.lightestWords().ifPresent(count -> figures.put(Result.COUNT, count));
    figures.put(DesignMethod.WORK, standing.work());
    int wanted = request.limits().target();
    return new Result(
        candidate.spec(),
        request.n(),
        request.k(),
        DesignMethod.NAME,
        request.settings(),
        request.seed(),
        candidate.lower(),
        candidate.word(),
        standing.tried(),
        standing.seconds(),
        standing.climb().getLast().seconds(),
        stopReason,
        new Result.Details(
            List.of(candidate.word()),
            Collections.emptySortedMap(),
            figures,
            candidate.lower().value() >= wanted
                ? List.of()
                : List.of(
                    "No code with a proven d ≥ " + wanted + " was found; one may still exist.")));
  }
}
