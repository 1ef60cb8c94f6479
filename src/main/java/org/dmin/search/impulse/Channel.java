package org.dmin.search.impulse;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dmin.gf2.Rng;
import org.dmin.search.Finds;
import org.dmin.search.decoder.Decoder;

/** The all-zero word sent as (−1, …, −1), with impulses added, and its decoder. One unit's own. */
final class Channel {
  /** Takes part in each decoding. */
  interface Watcher {
    /** Where the candidates of the next decoding go. */
    Finds finds();

    /** A decoding has ended with a word of this weight, 0 if the decoder was right. */
    default void decoded(Channel channel, double amplitude, int weight) {}
  }

  private final Decoder decoder;
  private final Rng rng;
  private final Watcher watcher;
  private final double[] y;
  private final int[] positions;

  Channel(Decoders decoders, Rng rng, BooleanSupplier running, Watcher watcher) {
    this.rng = rng;
    this.watcher = watcher;
    decoder = decoders.newDecoder(rng, running);
    y = new double[decoders.code().n()];
    positions = IntStream.range(0, y.length).toArray();
  }

  int length() {
    return y.length;
  }

  /** The word last received. Shared: never modify it. */
  double[] received() {
    return y;
  }

  Decoder decoder() {
    return decoder;
  }

  /** Decodes with the same impulse at each position given. Returns as {@link Decoder} does. */
  int decode(double amplitude, int... at) {
    Arrays.fill(y, -1);
    for (int position : at) {
      y[position] += amplitude;
    }
    return decodeReceived(amplitude);
  }

  /** Decodes with the amplitude split, by uniform cuts, over so many random positions. */
  int decodeSplit(double amplitude, int impulses) {
    rng.drawToFront(positions, impulses);
    double[] cuts = new double[impulses + 1];
    for (int i = 1; i < impulses; i++) {
      cuts[i] = amplitude * rng.nextDouble();
    }
    cuts[impulses] = amplitude;
    Arrays.sort(cuts);
    Arrays.fill(y, -1);
    for (int i = 0; i < impulses; i++) {
      y[positions[i]] += cuts[i + 1] - cuts[i];
    }
    return decodeReceived(amplitude);
  }

  private int decodeReceived(double amplitude) {
    int weight = decoder.decode(y, watcher.finds());
    if (weight >= 0) {
      watcher.decoded(this, amplitude, weight);
    }
    return weight;
  }
}
