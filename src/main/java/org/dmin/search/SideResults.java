package org.dmin.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.Pauli;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.BitVector;

/** Makes the result for a CSS code of the results for its sides. */
public final class SideResults {
  private SideResults() {}

  /** From the X side alone, and the symmetry that takes it onto the Z side. */
  public static Result mirrored(LinearCode code, Result x, Permutation swap) {
    Result.Details details = x.details();
    Map<String, Number> figures = new LinkedHashMap<>(details.figures());
    figures.computeIfPresent(Result.COUNT, (_, count) -> big(count).shiftLeft(1));
    LowerBound mirror = new LowerBound(x.lower().value(), "a symmetry swaps X and Z");
    CssAnswer answer =
        new CssAnswer(
            Pauli.X,
            new CssAnswer.Side(x.lower(), x.codeword()),
            new CssAnswer.Side(mirror, swap.apply(x.codeword())),
            code.css().orElseThrow().claim());
    return result(
        code,
        x,
        new LowerBound(x.lower().value(), x.lower().reason() + "; " + mirror.reason()),
        x.evaluations(),
        x.seconds(),
        x.stopReason(),
        new Result.Details(
            lightest(
                details.lightest(), details.lightest().stream().map(swap::apply).toList(), figures),
            sum(details.weightDistribution(), details.weightDistribution()),
            Collections.unmodifiableMap(figures),
            details.notes(),
            answer));
  }

  /** From both sides; {@code onTie} gives the codeword where theirs weigh the same. */
  public static Result joined(
      Request request, Result x, Result z, Pauli onTie, double seconds, StopReason reason) {
    LinearCode code = request.code();
    Pauli pauli = x.upper() == z.upper() ? onTie : x.upper() < z.upper() ? Pauli.X : Pauli.Z;
    Map<String, Number> figures = figures(x, z);
    CssAnswer answer =
        new CssAnswer(
            pauli,
            new CssAnswer.Side(x.lower(), x.codeword()),
            new CssAnswer.Side(z.lower(), z.codeword()),
            code.css().orElseThrow().claim());
    return result(
        code,
        pauli == Pauli.X ? x : z,
        CssAnswer.lower(x.lower(), z.lower()),
        x.evaluations() + z.evaluations(),
        seconds,
        reason,
        new Result.Details(
            lightest(x.details().lightest(), z.details().lightest(), figures),
            sum(x.details().weightDistribution(), z.details().weightDistribution()),
            figures,
            notes(request, x, z),
            answer));
  }

  private static Result result(
      LinearCode code,
      Result lighter,
      LowerBound lower,
      long evaluations,
      double seconds,
      StopReason reason,
      Result.Details details) {
    if (details.css() == null || !details.css().fits(code.css().orElseThrow())) {
      throw new IllegalStateException("a side's word is no logical operator of " + code.name());
    }
    return new Result(
        code.name(),
        code.n(),
        code.k(),
        lighter.method(),
        lighter.parameters(),
        lighter.seed(),
        lower,
        lighter.codeword(),
        evaluations,
        seconds,
        lighter.secondsToBest(),
        reason,
        details);
  }

  private static List<BitVector> lightest(
      List<BitVector> x, List<BitVector> z, Map<String, Number> figures) {
    List<BitVector> all =
        Stream.concat(x.stream(), z.stream())
            .distinct()
            .sorted(Comparator.comparingInt(BitVector::weight))
            .toList();
    boolean counted = figures.containsKey(Result.COUNT);
    return all.stream()
        .filter(w -> w.weight() <= all.getFirst().weight() + (counted ? 0 : LightestWords.SLACK))
        .limit(counted ? all.size() : LightestWords.CAP)
        .toList();
  }

  /** The distribution of all logical operators, where both sides have theirs. */
  private static SortedMap<Integer, BigInteger> sum(
      SortedMap<Integer, BigInteger> x, SortedMap<Integer, BigInteger> z) {
    SortedMap<Integer, BigInteger> sum = new TreeMap<>();
    if (!x.isEmpty() && !z.isEmpty()) {
      sum.putAll(x);
      z.forEach((weight, count) -> sum.merge(weight, count, BigInteger::add));
    }
    return Collections.unmodifiableSortedMap(sum);
  }

  /** Each side's figures, as xMissChance and the like, and the count of both where it is known. */
  private static Map<String, Number> figures(Result x, Result z) {
    Map<String, Number> figures = new LinkedHashMap<>();
    int d = Math.min(x.upper(), z.upper());
    List<Result> reaching = Stream.of(x, z).filter(side -> side.lower().value() <= d).toList();
    if (reaching.stream().allMatch(side -> side.details().figures().containsKey(Result.COUNT))) {
      reaching.stream()
          .map(side -> big(side.details().figures().getOrDefault(Result.COUNT, 0)))
          .reduce(BigInteger::add)
          .ifPresent(count -> figures.put(Result.COUNT, count));
    }
    x.details().figures().forEach((name, value) -> figures.put(prefixed("x", name), value));
    z.details().figures().forEach((name, value) -> figures.put(prefixed("z", name), value));
    return Collections.unmodifiableMap(figures);
  }

  private static String prefixed(String side, String name) {
    return side + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static BigInteger big(Number count) {
    return new BigInteger(count.toString());
  }

  /** A side's verdict on a question about d is none for the whole code, and gives way to that. */
  private static List<String> notes(Request request, Result first, Result second) {
    List<String> x = withoutVerdict(first);
    List<String> z = withoutVerdict(second);
    List<String> notes = new ArrayList<>();
    request
        .method()
        .verdict(
            request.settings(),
            Math.min(first.lower().value(), second.lower().value()),
            Math.min(first.upper(), second.upper()))
        .ifPresent(notes::add);
    x.forEach(note -> notes.add(z.contains(note) ? note : "X side: " + note));
    z.stream().filter(note -> !x.contains(note)).forEach(note -> notes.add("Z side: " + note));
    return List.copyOf(notes);
  }

  private static List<String> withoutVerdict(Result side) {
    return side.details().notes().stream()
        .filter(note -> !note.startsWith(Method.QUESTION))
        .toList();
  }
}
