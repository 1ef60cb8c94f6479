package org.dmin.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSeries;
import org.dmin.ui.running.RunSnapshot;

/** Names for the curves of one chart. Each says just what sets it apart, and no two are alike. */
final class RunNames {
  private static final int LONGEST_TEXT = 32;
  private static final int CONTEXT = 6;

  private RunNames() {}

  static List<String> of(List<RunSeries> curves) {
    List<String> names = curves.stream().map(curve -> differences(curve, curves)).toList();
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                names.get(i).isEmpty() || Collections.frequency(names, names.get(i)) > 1
                    ? (names.get(i) + " " + number(curves.get(i).first())).strip()
                    : names.get(i))
        .toList();
  }

  /** All that decides a curve. */
  static String describe(RunSeries curve) {
    Request request = curve.first().request();
    return request.method().title()
        + " on "
        + Wording.codeName(request.code().name())
        + ", "
        + seeds(curve)
        + "\n"
        + request.settings().texts().entrySet().stream()
            .map(e -> e.getKey() + "=" + e.getValue())
            .collect(Collectors.joining(" "));
  }

  private static String differences(RunSeries curve, List<RunSeries> curves) {
    RunSnapshot run = curve.first();
    List<RunSnapshot> runs = curves.stream().map(RunSeries::first).toList();
    List<String> parts = new ArrayList<>();
    addText(parts, run, runs, RunSnapshot::label);
    addText(parts, run, runs, other -> other.code().name());
    addText(parts, run, runs, other -> other.method().name());
    List<Parameter> varied =
        run.method().parameters().stream()
            .filter(parameter -> varies(parameter, run, runs))
            .toList();
    Settings settings = run.request().settings();
    // Defaults go without saying, unless there is nothing else to say.
    List<Parameter> changed =
        varied.stream()
            .filter(parameter -> !settings.text(parameter.name()).equals(parameter.defaultText()))
            .toList();
    (changed.isEmpty() ? varied : changed)
        .forEach(parameter -> parts.add(parameter.name() + "=" + settings.text(parameter.name())));
    Limits limits = run.request().limits();
    if (limits.time() != null
        && differ(runs, other -> Optional.ofNullable(other.request().limits().time()))) {
      parts.add("time=" + Times.text(limits.time()));
    }
    if (limits.target() > 0 && differ(runs, other -> other.request().limits().target())) {
      parts.add("target=" + limits.target());
    }
    if (differ(runs, other -> other.request().seed())
        || (curve.hasSeveral() && !curves.stream().allMatch(RunSeries::hasSeveral))) {
      parts.add(seeds(curve));
    }
    return parts.isEmpty() && differ(runs, other -> other.request().limits())
        ? "no limit"
        : String.join(" ", parts);
  }

  /** Whether a parameter has an effect on this run, and another value in one where it has too. */
  private static boolean varies(Parameter parameter, RunSnapshot run, List<RunSnapshot> runs) {
    return parameter.applies().test(run.request().settings())
        && differ(
            runs.stream()
                .filter(
                    other ->
                        other.method().equals(run.method())
                            && parameter.applies().test(other.request().settings()))
                .toList(),
            other -> other.request().settings().text(parameter.name()));
  }

  /** Adds a text that differs between the runs. Of a long one, it keeps the stretches that do. */
  private static void addText(
      List<String> parts,
      RunSnapshot run,
      List<RunSnapshot> runs,
      Function<RunSnapshot, String> fact) {
    String text = fact.apply(run);
    if (!text.isEmpty() && differ(runs, fact::apply)) {
      parts.add(abridged(text, runs.stream().map(fact).toList()));
    }
  }

  private static String abridged(String text, List<String> others) {
    if (text.length() <= LONGEST_TEXT) {
      return text;
    }
    BitSet kept = new BitSet();
    kept.set(0, CONTEXT);
    kept.set(text.length() - 3 * CONTEXT, text.length());
    for (String other : others) {
      int at = Arrays.mismatch(text.toCharArray(), other.toCharArray());
      if (at >= 0) {
        kept.set(Math.max(0, at - CONTEXT), at + CONTEXT);
      }
    }
    return IntStream.range(0, text.length())
        .mapToObj(i -> kept.get(i) ? text.substring(i, i + 1) : kept.get(i - 1) ? "…" : "")
        .collect(Collectors.joining());
  }

  private static String seeds(RunSeries curve) {
    long first = curve.first().request().seed();
    long last = curve.seeds().getLast().request().seed();
    return !curve.hasSeveral()
        ? "seed " + first
        : last - first + 1 == curve.seeds().size()
            ? "seeds " + first + "–" + last
            : curve.seeds().size() + " seeds from " + first;
  }

  private static String number(RunSnapshot run) {
    return run.id() == 0 ? "(under way)" : "(run " + run.id() + ")";
  }

  private static boolean differ(List<RunSnapshot> runs, Function<RunSnapshot, Object> fact) {
    return runs.stream().map(fact).distinct().count() > 1;
  }
}
