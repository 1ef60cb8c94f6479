package org.dmin.cli;

/**
 * Starts dmin without the JVM's warning about incubator modules. That warning has no switch, but it
 * is given only for modules named on the command line, so the Vector API is loaded here instead.
 *
 * <p>This is no supported way, so any failure is harmless: the plain kernels give the same results.
 * The build checks that it gives the vector kernels, and names the module after all if it does not.
 */
public final class Start {
  private Start() {}

  public static void main(String[] args) {
    if (!"plain".equals(System.getProperty("dmin.kernel"))) {
      loadVectorApi();
    }
    Main.main(args);
  }

  private static void loadVectorApi() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException | RuntimeException | LinkageError _) {
      // The plain kernels need no module.
    }
  }
}
