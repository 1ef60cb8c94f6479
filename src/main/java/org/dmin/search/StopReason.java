package org.dmin.search;

import org.dmin.search.parameter.Parameter;

/** Why a run ended. */
public enum StopReason {
  /** The method reached its natural end. */
  FINISHED,
  /** The bounds met. */
  PROVEN,
  /** A word of the target weight was found. */
  TARGET,
  /** The time was up. */
  TIME,
  /** The user stopped it. */
  STOPPED;

  /** In words, to end a sentence about a run. */
  public String describe() {
    return switch (this) {
      case FINISHED -> "ran to its end";
      case PROVEN -> "the bounds met";
      case TARGET -> "reached the target";
      case TIME -> "the time was up";
      case STOPPED -> "stopped";
    };
  }

  /** The word that JSON and CSV use. */
  public String text() {
    return Parameter.text(this);
  }
}
