package org.dmin.design;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.bounds.SizeBounds;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.parameter.Settings;

/**
 * Everything that decides a design.
 *
 * @param limits the time, and as the target the distance that is enough
 */
public record DesignRequest(
    int n, int k, Settings settings, long seed, Limits limits, int threads) {
  public static final int MAX_LENGTH = 4096;

  private static final Pattern SIZE = Pattern.compile("\\[?(\\d{1,9}),(\\d{1,9})]?");

  public DesignRequest {
    if (n < 1 || n > MAX_LENGTH) {
      throw new BadInputException("a design's length is from 1 to " + MAX_LENGTH + ", not " + n);
    }
    refuseBeyond(SizeBounds.elementary(n, k), limits.target());
    Request.checkThreads(threads);
  }

  /** On all cores, with the default seed and time. */
  public static DesignRequest of(int n, int k, Map<String, String> parameters) {
    return new DesignRequest(
        n,
        k,
        DesignMethod.settings(parameters),
        Request.DEFAULT_SEED,
        Limits.NONE,
        Request.allCores());
  }

  /** The same for a size that is written as "64,32". */
  public static DesignRequest of(String size, Map<String, String> parameters) {
    Matcher match = SIZE.matcher(size.replaceAll("\\s", ""));
    if (!match.matches()) {
      throw new BadInputException(
          "'" + size + "' is no size; write length and dimension like 64,32");
    }
    return of(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)), parameters);
  }

  public DesignRequest withSeed(long value) {
    return new DesignRequest(n, k, settings, value, limits, threads);
  }

  public DesignRequest withLimits(Limits value) {
    return new DesignRequest(n, k, settings, seed, value, threads);
  }

  public DesignRequest withThreads(int value) {
    return new DesignRequest(n, k, settings, seed, limits, value);
  }

  /** The bounds for this size; refuses a wanted distance beyond them. */
  public SizeBounds bounds() {
    SizeBounds bounds = SizeBounds.of(n, k);
    refuseBeyond(bounds, limits.target());
    return bounds;
  }

  private static void refuseBeyond(SizeBounds bounds, int wanted) {
    if (wanted > bounds.upper()) {
      throw new BadInputException(
          "no %s code has d ≥ %d: the %s bound allows at most %d"
              .formatted(
                  LinearCode.size(bounds.n(), bounds.k(), false),
                  wanted,
                  bounds.upperName(),
                  bounds.upper()));
    }
  }

  /** The given time, else the default unless the work is limited. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(
        limits.time() != null || settings.whole(DesignMethod.WORK) > 0
            ? limits.time()
            : Limits.DEFAULT_TIME);
  }

  public Design run() {
    return run(new Control(), _ -> {});
  }

  /**
   * Runs under a control. The listener hears how things stand after each unit, on the run's
   * threads; be brief there. A stop before the first candidate throws a {@code
   * CancellationException}.
   */
  public Design run(Control control, Consumer<Standing> listener) {
    return new Designer(this, control, listener).run();
  }
}
