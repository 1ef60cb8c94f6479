package org.dmin.design;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.family.CodeSpec;
import org.dmin.design.hunt.Goal;
import org.dmin.design.hunt.Goal.Proven;
import org.dmin.design.hunt.Lead;
import org.dmin.design.hunt.Screen;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Rng;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.Search;
import org.dmin.search.StopReason;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.Forecast;
import org.dmin.search.exact.Prover;
import org.dmin.search.exact.Question;

/**
 * Turns leads into candidates. The code is rebuilt from its spec and proven where its symmetry
 * helps, and only then brought to the wanted size.
 */
final class Judge {
  /** What a count of the lightest words may cost, in core-seconds. */
  private static final double COUNT_WORK = 0.05;

  private final Control control;
  private final Supplier<Limits> limits;

  /** Takes what is left of the time, at any moment. */
  Judge(Control control, Supplier<Limits> limits) {
    this.control = control;
    this.limits = limits;
  }

  /**
   * The candidate, unless it falls short of the goal. A proof that would cost more than the
   * allowance is taken as far as that goes, if so it reaches the goal's distance.
   */
  Optional<Candidate> judge(Lead lead, Goal goal, double allowance, Rng rng) {
    LinearCode source = CodeSpec.parse(lead.spec());
    if (source.k() != lead.k()) {
      return Optional.empty();
    }
    int need = goal.need(source.n(), source.k());
    LowerBound known = lead.known() == null ? source.lowerBound() : lead.known();
    Result result = settle(new Proven(source, known), allowance, d -> d >= need, rng);
    if (result.upper() < need) {
      return Optional.empty();
    }
    Proven derived = goal.derive(new Proven(source, result.lower()));
    if (!derived.code().name().equals(source.name())) {
      result = settle(derived, allowance / 4, _ -> false, rng);
    }
    return Optional.of(
        new Candidate(
            derived.code(),
            lead.family(),
            result.lower(),
            result.codeword(),
            result.exact() ? count(derived.code(), result.upper()) : OptionalLong.empty(),
            lead.breeding()));
  }

  /** Narrows an open interval for as long as the limits allow. */
  Candidate narrow(Candidate open, int threads) {
    Proven known = new Proven(open.code(), open.lower());
    Result result =
        request(known, open.word(), DesignMethod.INSTANCE::search)
            .withThreads(threads)
            .run(control, _ -> {});
    return new Candidate(
        open.code(),
        open.family(),
        open.lower().max(result.lower()),
        result.upper() < open.upper() ? result.codeword() : open.word(),
        OptionalLong.empty(),
        open.breeding());
  }

  private Result settle(Proven known, double allowance, IntPredicate worthwhile, Rng rng) {
    Screen screen = new Screen().load(known.code());
    screen.least(known.lower().value() + 1, 1, rng);
    return whole(request(known, screen.word(), search -> prove(search, allowance, worthwhile)));
  }

  private static void prove(Search search, double allowance, IntPredicate worthwhile) {
    Prover prover = Prover.of(search.code());
    Forecast forecast = prover.forecast(search);
    if (forecast.work() <= allowance) {
      prover.run(search);
      return;
    }
    forecast.stages().stream()
        .filter(stage -> stage.work() <= allowance / 4)
        .mapToInt(Forecast.Stage::lower)
        .filter(worthwhile)
        .max()
        .ifPresent(lower -> prover.advance(search, lower));
  }

  private OptionalLong count(LinearCode code, int d) {
    if (Prover.of(code, new Question(0, true)).forecast(d, d, 1).work() > COUNT_WORK) {
      return OptionalLong.empty();
    }
    Request request = Request.of(code, new Exact(), Map.of(Exact.COUNT, "true", "scout", "false"));
    Number count =
        whole(request.withThreads(1).withLimits(limits.get()))
            .details()
            .figures()
            .get(Result.COUNT);
    return count == null ? OptionalLong.empty() : OptionalLong.of(count.longValue());
  }

  private Request request(Proven known, BitVector word, Consumer<Search> proof) {
    DesignMethod method =
        new DesignMethod(
            search -> {
              search.offer(word, "screen");
              search.raise(known.lower(), "construction");
              if (search.running()) {
                proof.accept(search);
              }
            });
    return Request.of(known.code(), method, Map.of()).withThreads(1).withLimits(limits.get());
  }

  /** What the clock cuts short would not be repeatable, and is dropped. */
  private Result whole(Request request) {
    Result result = request.run(control, _ -> {});
    if (result.stopReason() == StopReason.TIME || result.stopReason() == StopReason.STOPPED) {
      throw new CancellationException();
    }
    return result;
  }
}
