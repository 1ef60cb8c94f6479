package org.dmin.search.local;

import java.util.List;
import java.util.function.Consumer;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** Steepest descent with restarts. */
public final class HillClimb extends LocalSearch {
  /** A descent takes a handful of steps, so few are cut short at the end of a unit this long. */
  private static final long STEPS_A_UNIT = 100;

  @Override
  public String name() {
    return "hill-climb";
  }

  @Override
  public String title() {
    return "Hill climbing";
  }

  @Override
  public String help() {
    return "Flips the information bit that lightens the codeword most, and starts anew where none"
        + " does. It proves an upper bound only. The paper gives no settings for it, so the"
        + " defaults are ours.";
  }

  @Override
  List<Parameter> ownParameters() {
    return List.of();
  }

  @Override
  long walkLength(int k, Settings settings) {
    return STEPS_A_UNIT * k;
  }

  @Override
  Consumer<Walker> walk(int k, Settings settings) {
    return HillClimb::descend;
  }

  private static void descend(Walker walker) {
    while (walker.affords(walker.k())) {
      walker.weighAll();
      int bit = walker.lightestNeighbour();
      if (walker.neighbour(bit) >= walker.weight()) {
        return;
      }
      walker.move(bit);
    }
  }
}
