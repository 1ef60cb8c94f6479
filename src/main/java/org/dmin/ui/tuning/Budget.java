package org.dmin.ui.tuning;

import java.time.Duration;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.search.parameter.Domain;

/** The seed and the limits of a run, as typed. An empty limit is no limit. */
public final class Budget {
  final StringProperty seed = new SimpleStringProperty(String.valueOf(Request.DEFAULT_SEED));
  final StringProperty time = new SimpleStringProperty("");
  final StringProperty target = new SimpleStringProperty("");
  final StringProperty threads = new SimpleStringProperty("");

  /**
   * Takes over the seed and the limits of an earlier run. The threads stay: they change no result.
   */
  public void restore(long oldSeed, Limits limits) {
    seed.set(String.valueOf(oldSeed));
    time.set(limits.time() == null ? "" : Times.text(limits.time()));
    target.set(limits.target() == 0 ? "" : String.valueOf(limits.target()));
  }

  void newSeed() {
    seed.set(String.valueOf(java.util.concurrent.ThreadLocalRandom.current().nextInt(1, 100_000)));
  }

  void onChange(Runnable listener) {
    List.of(seed, time, target, threads).forEach(text -> text.subscribe(listener));
  }

  /** The request under this budget, or a refusal that names the faulty field. */
  Request applyTo(Request request) {
    Duration limit = time.get().isBlank() ? null : Times.parse(time.get());
    return request
        .withSeed(
            whole(
                seed,
                Request.DEFAULT_SEED,
                new Domain.Whole(Long.MIN_VALUE, Long.MAX_VALUE),
                "the seed must be a whole number"))
        .withLimits(
            new Limits(
                limit,
                (int)
                    whole(
                        target,
                        0,
                        new Domain.Whole(1, LinearCode.MAX_LENGTH),
                        "the target must be a weight of 1 or more, or empty")))
        .withThreads(
            (int)
                whole(
                    threads,
                    Request.allCores(),
                    new Domain.Whole(1, Request.MAX_THREADS),
                    "threads must be from 1 to "
                        + Request.MAX_THREADS
                        + ", or empty for all cores"));
  }

  private static long whole(
      StringProperty text, long ifEmpty, Domain.Whole domain, String refusal) {
    return text.get().isBlank()
        ? ifEmpty
        : (Long) domain.parse(text.get().strip()).orElseThrow(() -> new BadInputException(refusal));
  }
}
