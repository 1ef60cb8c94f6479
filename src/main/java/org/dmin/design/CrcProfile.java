package org.dmin.design;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.family.Crc;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Polynomial;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.exact.Exact;

/**
 * A CRC's distance against its data length.
 *
 * <p>The distance never rises with the length. So a step needs a word that fits its first length,
 * and one proof at its last.
 *
 * @param steps from 1 data bit on, without gaps
 */
public record CrcProfile(Crc crc, List<Stretch> steps) {
  /** An Ethernet frame's data bits. */
  public static final int DEFAULT_LENGTH = 12_112;

  public static final Duration DEFAULT_TIME = Duration.ofSeconds(30);

  /**
   * The data lengths over which the bounds are the same.
   *
   * @param word an undetected error pattern that fits the first length
   */
  public record Stretch(int from, int to, LowerBound lower, Polynomial word) {
    public int upper() {
      return word.bits().bitCount();
    }

    public boolean exact() {
      return lower.value() == upper();
    }

    public String interval() {
      return Result.interval(lower.value(), upper());
    }
  }

  /** Proves the steps from the shortest on. What the time or a stop leaves open is an interval. */
  public static CrcProfile of(
      Crc crc,
      int longest,
      Duration time,
      int threads,
      Control control,
      Consumer<CrcProfile> news) {
    long end = control.activeNanos() + time.toNanos();
    Findings known = new Findings(crc, longest);
    CrcProfile profile = known.profile();
    while (!profile.exact() && control.proceed() && control.activeNanos() < end) {
      int d = known.lightestAt(profile.settled() + 1).bits().bitCount();
      int length = Math.min(known.lastWithNoneBelow(d), 2 * profile.settled() + 8);
      Duration left = Duration.ofNanos(Math.max(1, end - control.activeNanos()));
      known.learn(
          Request.of(crc.code(length), new Exact(), Map.of(Exact.AT_LEAST, Integer.toString(d)))
              .withLimits(new Limits(left, 0))
              .withThreads(threads)
              .run(control, _ -> {}));
      profile = known.profile();
      news.accept(profile);
    }
    return profile;
  }

  /** The length up to which d is known. */
  public int settled() {
    return steps.stream().takeWhile(Stretch::exact).mapToInt(Stretch::to).max().orElse(0);
  }

  /** Whether every step is proven. */
  public boolean exact() {
    return steps.stream().allMatch(Stretch::exact);
  }

  /** The words and the proofs so far. */
  private static final class Findings {
    private final Crc crc;
    private final int longest;
    private final List<Polynomial> words = new ArrayList<>();
    private final NavigableMap<Integer, LowerBound> proofs = new TreeMap<>();

    Findings(Crc crc, int longest) {
      this.crc = crc;
      this.longest = longest;
      LinearCode code = crc.code(longest);
      proofs.put(longest, code.lowerBound());
      words.add(crc.polynomial());
      add(code.lightestRow());
    }

    void learn(Result result) {
      proofs.merge(result.k(), result.lower(), LowerBound::max);
      add(result.codeword());
      result.details().lightest().forEach(this::add);
    }

    /** A word is a multiple of the polynomial, and stays one when it is shifted to end at x^0. */
    private void add(BitVector word) {
      int[] ones = word.positions();
      Polynomial shortest =
          Polynomial.ofExponents(IntStream.of(ones).map(p -> ones[ones.length - 1] - p).toArray());
      if (word.weight() < lightestAt(firstLength(shortest)).bits().bitCount()) {
        words.add(shortest);
      }
    }

    private int firstLength(Polynomial word) {
      return word.degree() + 1 - crc.width();
    }

    Polynomial lightestAt(int length) {
      return words.stream()
          .filter(word -> firstLength(word) <= length)
          .min(
              Comparator.comparingInt((Polynomial w) -> w.bits().bitCount())
                  .thenComparingInt(Polynomial::degree))
          .orElseThrow();
    }

    /** The greatest length that no known word lighter than d fits. */
    int lastWithNoneBelow(int d) {
      return words.stream()
          .filter(word -> word.bits().bitCount() < d)
          .mapToInt(word -> firstLength(word) - 1)
          .reduce(longest, Math::min);
    }

    CrcProfile profile() {
      List<Stretch> steps = new ArrayList<>();
      for (int from = 1; from <= longest; from = steps.getLast().to() + 1) {
        Polynomial word = lightestAt(from);
        Map.Entry<Integer, LowerBound> proof =
            proofs.tailMap(from, true).entrySet().stream()
                .reduce((a, b) -> b.getValue().value() >= a.getValue().value() ? b : a)
                .orElseThrow();
        int to = Math.min(proof.getKey(), lastWithNoneBelow(word.bits().bitCount()));
        steps.add(new Stretch(from, to, proof.getValue(), word));
      }
      return new CrcProfile(crc, List.copyOf(steps));
    }
  }
}
