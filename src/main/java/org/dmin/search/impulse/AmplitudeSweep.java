package org.dmin.search.impulse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.gf2.Rng;
import org.dmin.search.Finds;
import org.dmin.search.Request;

/**
 * Tries a run's decoder over all amplitudes of interest, whatever range the run itself had. It goes
 * pass by pass, on one thread at a time, and ends a pass early when that is interrupted.
 */
public final class AmplitudeSweep {
  private static final int MOST_AMPLITUDES = 30;

  /** Keeps the sweep's random stream apart from those of the trials. */
  private static final long STREAM = -1;

  /**
   * One decoding.
   *
   * @param chosen the weight of the decoder's word, 0 if it was right
   * @param lightest the least weight among its nonzero candidates, 0 if it had none
   */
  public record Probe(int impulses, int chosen, int lightest) {}

  /** The decodings at one amplitude. */
  public record Rung(double amplitude, List<Probe> probes) {}

  private final LinearCode code;
  private final Channel channel;
  private final int mostImpulses;
  private final List<Rung> rungs;
  private Finds finds = new Finds(0);
  private int passes;

  /** For a run of an impulse method; of a CSS code it takes the X side. */
  public AmplitudeSweep(Request request) {
    code = request.code().css().map(css -> css.side(Pauli.X)).orElse(request.code());
    mostImpulses = ImpulseMethod.of(request).mostImpulses(code.n(), request.settings());
    channel =
        new Channel(
            new Decoders(code, request.settings()),
            new Rng(request.seed(), STREAM),
            () -> !Thread.currentThread().isInterrupted(),
            () -> finds);
    // An impulse above the weight of a known word is more than any decoder should correct.
    int top = Math.max(8, code.quickWord().weight() * 5 / 4);
    int step = Math.ceilDiv(top, MOST_AMPLITUDES);
    rungs =
        IntStream.rangeClosed(0, Math.ceilDiv(top, step))
            .mapToObj(i -> new Rung(i * step + 0.5, new ArrayList<>()))
            .toList();
  }

  /** Decodes once at each amplitude. The passes take the numbers of impulses in turn. */
  public void pass() {
    int impulses = 1 + passes++ % mostImpulses;
    for (Rung rung : rungs) {
      finds = Finds.ofAll(code);
      int chosen = channel.decodeSplit(rung.amplitude(), impulses);
      if (chosen < 0) {
        return;
      }
      rung.probes().add(new Probe(impulses, chosen, finds.best() > code.n() ? 0 : finds.best()));
    }
  }

  public int passes() {
    return passes;
  }

  /** A copy of what the passes so far have given, by rising amplitude. */
  public List<Rung> rungs() {
    return rungs.stream().map(r -> new Rung(r.amplitude(), List.copyOf(r.probes()))).toList();
  }
}
