package org.dmin.search.impulse;

import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.search.Search;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** Garello's all-zero decoding with one impulse, and Crozier's double and triple forms. */
public final class SingleImpulse extends ImpulseMethod {
  public SingleImpulse() {
    super(
        Parameter.whole(
            "impulses",
            "Impulses",
            1,
            3,
            1,
            "1 tries each position (Garello); 2 tries each pair and 3 each triple of positions"
                + " (Crozier)."));
  }

  @Override
  public String name() {
    return "single-impulse";
  }

  @Override
  public String title() {
    return "Single, double, triple impulse";
  }

  @Override
  public String help() {
    return "Puts an impulse too large to correct at each position in turn, which forces the decoder"
        + " to a nonzero word. With two or three impulses it goes through all pairs or"
        + " triples of positions, so give a long code a time limit. It gives an upper bound"
        + " only.";
  }

  @Override
  public void check(LinearCode code, Settings settings) {
    super.check(code, settings);
    if (settings.whole("impulses") > code.n()) {
      throw new BadInputException("impulses must be at most the length, " + code.n());
    }
  }

  @Override
  public void search(Search search) {
    new Trials(search, this).run(choose(search.code().n(), search.settings().whole("impulses")));
  }

  @Override
  int mostImpulses(int n, Settings settings) {
    return settings.whole("impulses");
  }

  @Override
  int decodingsEach(int n, Settings settings) {
    return 1;
  }

  @Override
  void trial(Settings settings, long number, Channel channel, double leastFailure) {
    int n = channel.length();
    int _ = channel.decode(n + 1.5, subset(number, n, settings.whole("impulses")));
  }

  /** The subset of a number, in colexicographic order. */
  static int[] subset(long number, int n, int size) {
    int[] subset = new int[size];
    long rest = number;
    int candidate = n;
    for (int i = size; i >= 1; i--) {
      do {
        candidate--;
      } while (choose(candidate, i) > rest);
      subset[i - 1] = candidate;
      rest -= choose(candidate, i);
    }
    return subset;
  }

  private static long choose(int n, int size) {
    long count = 1;
    for (int i = 0; i < size; i++) {
      count = count * (n - i) / (i + 1);
    }
    return count;
  }
}
