package org.dmin.cli.estimate;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.run.Methods;
import org.dmin.search.Limits;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a method and its budget. */
public final class RunOptions {
  @Option(
      names = {"-m", "--method"},
      paramLabel = "NAME",
      description = "One of those that 'dmin methods' lists (default: auto).")
  private @Nullable String method;

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      description = "Set a parameter of the method.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description =
          "Search time for each code: 500ms, 10s, 2m, 3h (default: to the method's own end, or 10s"
              + " where it has none).")
  private @Nullable String time;

  @Option(
      names = "--target",
      paramLabel = "W",
      description = "Stop at the first word of weight W or less.")
  private @Nullable Integer target;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private long seed = Request.DEFAULT_SEED;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private int threads = Request.allCores();

  /** The method named, or the given one where none is. */
  public Method method(String otherwise) {
    return Methods.named(method != null ? method : otherwise);
  }

  /** The run that the options ask for, with parameters that other options imply. */
  public Request request(LinearCode code, Method chosen, Map<String, String> implied) {
    if (target != null && target < 1) {
      throw new BadInputException("--target must be 1 or more, not " + target);
    }
    Map<String, String> given = new LinkedHashMap<>(parameters);
    given.putAll(implied);
    Limits limits =
        new Limits(time == null ? null : Times.parse(time), target == null ? 0 : target);
    return Request.of(code, chosen, given).withSeed(seed).withLimits(limits).withThreads(threads);
  }
}
