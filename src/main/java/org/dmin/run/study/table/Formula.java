package org.dmin.run.study.table;

import java.util.Arrays;
import java.util.Optional;
import org.dmin.run.study.Study;

/** The column that the paper's tables 14 and 15 compute from the length. */
enum Formula {
  ROOT(14, "√n", "√n is the square-root bound, a lower bound on d for quadratic residue codes."),
  KRASIKOV(
      15,
      "0.166315·n",
      "0.166315·n is Krasikov's asymptotic figure. It bounds no code of finite length.");

  private final int table;
  private final String heading;
  private final String meaning;

  Formula(int table, String heading, String meaning) {
    this.table = table;
    this.heading = heading;
    this.meaning = meaning;
  }

  static Optional<Formula> of(Study study) {
    return Arrays.stream(values()).filter(formula -> formula.table == study.table()).findFirst();
  }

  /** The formula with a word on what it is. */
  String heading() {
    return heading + (this == ROOT ? " (lower bound)" : " (asymptotic)");
  }

  String meaning() {
    return meaning;
  }

  double at(int n) {
    return Math.round(100 * (this == ROOT ? Math.sqrt(n) : 0.166315 * n)) / 100.0;
  }
}
