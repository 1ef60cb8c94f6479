package org.dmin.cli.common;

import java.io.PrintWriter;

/** Where a command writes: results to {@code out}, notes and progress to {@code err}. */
public record Console(PrintWriter out, PrintWriter err, boolean terminal) {
  public void note(String text) {
    err.println("dmin: " + text.replaceAll("\\s*\\R\\s*", " "));
    err.flush();
  }

  /** Rewrites the progress line, on a terminal only; empty text clears it. */
  public void progress(String text) {
    if (terminal) {
      err.print("\r\033[K" + text.substring(0, Math.min(text.length(), 79)));
      err.flush();
    }
  }
}
