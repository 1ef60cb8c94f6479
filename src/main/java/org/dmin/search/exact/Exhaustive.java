package org.dmin.search.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.search.Method;
import org.dmin.search.Result;
import org.dmin.search.Search;
import org.dmin.search.Times;
import org.dmin.search.exact.census.Census;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** The whole weight distribution, by weighing every word of the code or of its dual. */
public final class Exhaustive implements Method {
  /** The distribution of a longer high-rate code has millions of digits. */
  private static final int LONGEST_TRANSFORMED = 4096;

  @Override
  public String name() {
    return "exhaustive";
  }

  @Override
  public String title() {
    return "Exhaustive enumeration";
  }

  @Override
  public String help() {
    return "Weighs every codeword, which proves d and gives the weight distribution. Where the dual"
        + " code is smaller it weighs that, and applies the MacWilliams identities. The time"
        + " doubles with each dimension: it suits codes with k or n − k up to about 40."
        + " Stopped early, it proves nothing.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Plot plot() {
    return Plot.BOUNDS;
  }

  @Override
  public boolean stopsWhenProven(Settings settings) {
    return false;
  }

  @Override
  public void check(LinearCode code, Settings settings) {
    checkSize(code);
    stabilisers(code).ifPresent(Exhaustive::checkSize);
  }

  private static void checkSize(LinearCode code) {
    int dimension = Census.dimension(code);
    if (dimension > Census.MAX_DIMENSION) {
      throw new BadInputException(
          "exhaustive would weigh 2^"
              + dimension
              + " words of "
              + code.name()
              + ", which takes "
              + Times.describe(Census.work(code))
              + " on one core; it needs k or n − k of at most "
              + Census.MAX_DIMENSION
              + ", so use exact or auto");
    }
  }

  @Override
  public void search(Search search) {
    LinearCode code = search.code();
    search.offer(code.lightestRow(), "generator row");
    Census census = new Census(search, false);
    Optional<Census> subcode = stabilisers(code).map(words -> new Census(search, words, false));
    if (!census.run(() -> {}) || !subcode.map(other -> other.run(() -> {})).orElse(true)) {
      search.note(
          "The enumeration did not finish, so it gives no weight distribution and no lower bound.");
      return;
    }
    boolean whole = !census.dual() || code.n() <= LONGEST_TRANSFORMED;
    int heaviest = whole ? code.n() : search.upper();
    SortedMap<Integer, BigInteger> distribution = new TreeMap<>(census.distribution(heaviest));
    if (code.logicals().isPresent()) {
      subcode.ifPresent(
          other ->
              other
                  .distribution(heaviest)
                  .forEach(
                      (weight, count) ->
                          distribution.merge(weight, count.negate(), BigInteger::add)));
      distribution.remove(0);
      distribution.values().removeIf(count -> count.signum() == 0);
    }
    LowerBound distance = census.distance(distribution);
    if (subcode.isPresent()) {
      distance = new LowerBound(distance.value(), distance.reason() + ", less the stabilisers");
    }
    search.raise(distance, "enumeration");
    // The dual, or a difference of counts, tells d but shows no word of that weight.
    if (search.upper() > distance.value()) {
      Prover.of(code).findWord(search);
    }
    if (whole) {
      search.weightDistribution(distribution);
    } else {
      search.figure(Result.COUNT, Objects.requireNonNull(distribution.get(distance.value())));
      search.note(
          "The weight distribution of a high-rate code is listed only up to length "
              + LONGEST_TRANSFORMED
              + ".");
    }
  }

  /** The subcode of a side of a CSS code, unless it is zero. */
  private static Optional<LinearCode> stabilisers(LinearCode code) {
    return code.logicals()
        .filter(logicals -> logicals.count() < code.k())
        .map(
            logicals ->
                LinearCode.ofGenerator(
                    "the stabilisers of " + code.name(), logicals.stabilisers().matrix()));
  }
}
