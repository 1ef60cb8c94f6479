package org.dmin.search.exact;

import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.search.Method;
import org.dmin.search.exact.engine.Stored;

/**
 * What a proof is asked.
 *
 * @param atLeast only whether d is at least this; 0 for d itself
 * @param count whether to count the words of weight d as well
 */
public record Question(int atLeast, boolean count) {
  /** What is d? */
  public static final Question DISTANCE = new Question(0, false);

  public Question {
    if (atLeast > 0 && count) {
      throw new BadInputException("at-least and count do not go together: a count needs d itself");
    }
  }

  /** The question of a checkpoint or a plan. */
  static Question in(Stored stored) {
    return new Question(stored.whole("atLeast", 0, Integer.MAX_VALUE), stored.flag("count"));
  }

  /** The same, but refuses one that was stored for another code. */
  static Question in(Stored stored, LinearCode code) {
    if (!stored.isOf(code)) {
      throw new BadInputException("the saved proof belongs to another code than " + code.name());
    }
    return in(stored);
  }

  Stored addTo(Stored stored, LinearCode code) {
    return stored.tiedTo(code).with("atLeast", atLeast).with("count", count);
  }

  /**
   * With a word of this weight known, the proof is done when no unseen word weighs less than this.
   */
  int goal(int upper) {
    return count ? upper + 1 : atLeast > 0 ? Math.min(atLeast, upper) : upper;
  }

  /** Whether the bounds alone answer it. */
  boolean settled(int lower, int upper) {
    return !count && (lower >= goal(upper) || upper < atLeast);
  }

  /** What these bounds say of whether d is at least {@link #atLeast}, as a note for the user. */
  public String verdict(int lower, int upper) {
    return Method.QUESTION
        + atLeast
        + "? "
        + (lower >= atLeast
            ? "Yes, proven."
            : upper < atLeast
                ? "No: there is a word of weight " + upper + "."
                : "Not decided yet.");
  }

  /** To follow "asks", as in "whether d ≥ 20". */
  public String describe() {
    return count
        ? "for the number of lightest words"
        : atLeast > 0 ? "whether d ≥ " + atLeast : "for d";
  }
}
