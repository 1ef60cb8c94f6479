package org.dmin.search.impulse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;
import org.dmin.search.Event;
import org.dmin.search.Finds;
import org.dmin.search.Request;
import org.dmin.search.decoder.Decoder;
import org.jspecify.annotations.Nullable;

/**
 * Runs one trial of an earlier run again. A trial depends on the seed, on the trials before it in
 * its batch, and on the least failure known to that batch, which the run's landmarks give.
 */
public final class TrialReplay implements Channel.Watcher {
  /** Asks for the decoding that met the trial's lightest word. */
  public static final int LIGHTEST = 0;

  /** The noise on one coordinate. */
  public record Impulse(int coordinate, double amplitude) {}

  /**
   * One decoding of a trial.
   *
   * @param number from 1, of so many {@code decodings} in the trial
   * @param lightest its lightest nonzero candidate, if it had one
   */
  public record Scene(
      long trial,
      int number,
      int decodings,
      Optional<Pauli> side,
      double amplitude,
      List<Impulse> impulses,
      Decoder.Insight insight,
      Optional<BitVector> lightest) {}

  private final LinearCode code;
  private final int wanted;
  private Finds finds = new Finds(0);
  private double leastFailure;
  private boolean reached;
  private int decodings;
  private int number;
  private int least = Integer.MAX_VALUE;
  private double amplitude;
  private List<Impulse> impulses = List.of();
  private Optional<BitVector> lightest = Optional.empty();
  private Decoder.@Nullable Insight insight;

  private TrialReplay(LinearCode code, int wanted) {
    this.code = code;
    this.wanted = wanted;
  }

  /**
   * A decoding of a trial, both numbered from 1; past the last decoding, the last. It is empty if
   * the trial decoded nothing. Heeds {@link Cancellation}.
   */
  public static Optional<Scene> of(
      Request request, List<Event.Landmark> landmarks, long trial, int decoding) {
    long skipped =
        landmarks.stream()
            .mapToLong(Event.Landmark::skipped)
            .filter(s -> s < trial)
            .max()
            .orElse(0);
    Optional<Pauli> side = request.code().css().map(_ -> skipped == 0 ? Pauli.X : Pauli.Z);
    LinearCode code =
        side.map(p -> request.code().css().orElseThrow().side(p)).orElse(request.code());
    ImpulseMethod method = ImpulseMethod.of(request);
    Decoders decoders = new Decoders(code, request.settings());
    int size = Trials.batchSize(method, decoders, request.settings());
    long own = trial - 1 - skipped;
    long first = own - own % size;
    long known = skipped + first - (Trials.WINDOW - 1L) * size;
    TrialReplay replay = new TrialReplay(code, decoding);
    replay.leastFailure =
        landmarks.stream()
            .filter(
                mark -> !mark.isLightest() && mark.skipped() == skipped && mark.trial() <= known)
            .mapToDouble(Event.Landmark::amplitude)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    Channel channel =
        new Channel(decoders, new Rng(request.seed(), first), TrialReplay::goesOn, replay);
    for (long next = first; next <= own; next++) {
      replay.reached = next == own;
      method.trial(request.settings(), next, channel, replay.leastFailure);
    }
    return replay.scene(trial, side);
  }

  private static boolean goesOn() {
    Cancellation.check();
    return true;
  }

  @Override
  public Finds finds() {
    finds = reached ? Finds.ofAll(code) : new Finds(0);
    return finds;
  }

  @Override
  public void decoded(Channel channel, double sent, int weight) {
    if (weight > 0) {
      leastFailure = Math.min(leastFailure, sent);
    }
    if (!reached) {
      return;
    }
    decodings++;
    if (wanted == LIGHTEST ? insight == null || finds.best() < least : decodings <= wanted) {
      double[] y = channel.received();
      number = decodings;
      least = finds.best();
      amplitude = sent;
      impulses =
          IntStream.range(0, y.length)
              .filter(c -> y[c] != -1)
              .mapToObj(c -> new Impulse(c, y[c] + 1))
              .toList();
      lightest = finds.words().stream().min(Comparator.comparingInt(BitVector::weight));
      insight = channel.decoder().insight();
    }
  }

  private Optional<Scene> scene(long trial, Optional<Pauli> side) {
    return Optional.ofNullable(insight)
        .map(
            seen -> new Scene(trial, number, decodings, side, amplitude, impulses, seen, lightest));
  }
}
