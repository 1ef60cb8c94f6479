package org.dmin.search.impulse;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.search.decoder.CheckRule;
import org.dmin.search.decoder.Decoder;
import org.dmin.search.decoder.FlatGraph;
import org.dmin.search.decoder.IterativeDecoder;
import org.dmin.search.decoder.Osd;
import org.dmin.search.decoder.Propagation;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;
import org.jspecify.annotations.Nullable;

/** The parameters that choose a decoder, and the maker of such decoders for one code. */
final class Decoders {
  private enum Kind {
    OSD,
    MIN_SUM,
    SUM_PRODUCT
  }

  private enum Passing {
    LAYERED,
    FLOODING
  }

  static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.whole(
              "order",
              "Decoder order",
              0,
              Decoder.MAX_ORDER,
              2,
              "The decoder tries every flip of up to this many bits of its information set. With"
                  + " osd each step up costs about k/3 times as much; the others flip only the 64"
                  + " least reliable bits."),
          Parameter.choice(
              "decoder",
              "Decoder",
              Kind.OSD,
              "osd takes the information set from the received word, and suits algebraic codes."
                  + " min-sum and sum-product first spread the impulses over the parity checks by"
                  + " belief propagation, and suit LDPC codes."),
          Parameter.whole(
                  "rounds",
                  "Rounds",
                  1,
                  1000,
                  10,
                  "The rounds of belief propagation in a decoding.")
              .onlyWhen(Decoders::propagates),
          Parameter.choice(
                  "schedule",
                  "Schedule",
                  Passing.LAYERED,
                  "layered takes the checks in turn, which suits quasi-cyclic codes. flooding takes"
                      + " all at once, which suits random ones.")
              .onlyWhen(Decoders::propagates));

  /** Min-sum overstates what a check knows; this many 256ths of it are kept. */
  private static final int MIN_SUM_SCALE = 230;

  private final LinearCode code;
  private final Settings settings;

  /** Null for the plain OSD. */
  private final @Nullable FlatGraph graph;

  Decoders(LinearCode code, Settings settings) {
    this.code = code;
    this.settings = settings;
    graph =
        propagates(settings)
            ? new FlatGraph(code.tannerGraph().orElseGet(() -> TannerGraph.of(code.parityCheck())))
            : null;
  }

  static boolean propagates(Settings settings) {
    return settings.choice("decoder", Kind.class) != Kind.OSD;
  }

  static void check(LinearCode code, Settings settings) {
    if (propagates(settings) && code.tannerGraph().isEmpty()) {
      long ones =
          IntStream.range(0, code.k()).mapToLong(i -> Bits.weight(code.redundancy().row(i))).sum();
      if (ones > TannerGraph.MAX_EDGES) {
        throw new BadInputException(
            "the parity checks of %s are too dense for %s; give a sparse H, or use decoder=osd"
                .formatted(code.name(), settings.text("decoder")));
      }
    }
  }

  LinearCode code() {
    return code;
  }

  /** Whether beliefs would travel over checks that dmin made itself, which are seldom sparse. */
  boolean lackSparseChecks() {
    return graph != null && code.tannerGraph().isEmpty();
  }

  Decoder newDecoder(Rng rng, BooleanSupplier running) {
    int order = settings.whole("order");
    if (graph == null) {
      return new Osd(code, order, rng, running);
    }
    return new IterativeDecoder(
        code,
        graph,
        new IterativeDecoder.Routine(
            settings.choice("decoder", Kind.class) == Kind.MIN_SUM
                ? new CheckRule.MinSum(MIN_SUM_SCALE)
                : new CheckRule.SumProduct(),
            settings.choice("schedule", Passing.class) == Passing.LAYERED
                ? Propagation.Flow.FORWARD
                : Propagation.Flow.FLOODING,
            settings.whole("rounds"),
            order),
        rng,
        running);
  }

  /** About the word operations of one decoding. */
  double work() {
    int k = code.k();
    int r = code.n() - k;
    int order = settings.whole("order");
    if (graph != null) {
      return graph.edges() * (40.0 * settings.whole("rounds") + 400)
          + Osd.candidates(Math.min(k, 64), order) * (2 + Bits.words(k + r))
          + 500.0 * (k + r);
    }
    return (Osd.candidates(k, order) + (double) k * k * r / (k + r)) * (2 + Bits.words(r))
        + 500.0 * (k + r);
  }
}
