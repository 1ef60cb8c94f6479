package org.dmin.search;

import java.util.Optional;

/** How a search shares its run with the other side of a CSS code. The defaults share nothing. */
interface Turn {
  Turn ALONE = new Turn() {};

  /** Waits while the other side works; then says why this one must end, if it must. */
  default Optional<StopReason> await() {
    return Optional.empty();
  }

  /**
   * Before the method starts, has a first word offered if the other side can gain by knowing it.
   */
  default void open(Runnable offerWord) {}

  /** A unit was committed, so the turn may pass. */
  default void committed() {}

  /** The lower bound rose, so the turn may pass. */
  default void raised() {}

  /** See {@link Search#goal}. */
  default int goal(int upper) {
    return upper;
  }

  /** The part of the time left that this side can count on. */
  default double share() {
    return 1;
  }
}
