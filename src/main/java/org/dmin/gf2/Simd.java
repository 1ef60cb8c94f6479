package org.dmin.gf2;

import jdk.incubator.vector.LongVector;

/** Whether the vector kernels can run here. Each has a plain twin for when they cannot. */
public final class Simd {
  private static final int LANES = detectLanes();

  private Simd() {}

  /** True where the Vector API is loaded, registers hold 128 bits or more, and nobody opted out. */
  public static boolean available() {
    return LANES >= 2;
  }

  /** The 64-bit lanes of the kernels in use: 2, 4 or 8, and 1 for the plain ones. */
  public static int lanes() {
    return available() ? LANES : 1;
  }

  /** As in "vector, 512 bits". */
  public static String description() {
    return available() ? "vector, " + 64 * LANES + " bits" : "plain";
  }

  private static int detectLanes() {
    if ("plain".equals(System.getProperty("dmin.kernel"))) {
      return 1;
    }
    try {
      // The launcher loads the module after the start, so the boot layer does not list it.
      Class.forName("jdk.incubator.vector.LongVector");
      return Probe.lanes();
    } catch (ClassNotFoundException _) {
      return 1;
    }
  }

  /** A class of its own, so that the module is touched only where it exists. */
  private static final class Probe {
    static int lanes() {
      return Math.min(8, LongVector.SPECIES_PREFERRED.length());
    }
  }
}
