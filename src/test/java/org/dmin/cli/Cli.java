package org.dmin.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.dmin.cli.common.Console;

/** Runs a command line in this process and keeps what it printed. */
record Cli(int status, String out, String err) {
  static Cli run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new Console(new PrintWriter(out), new PrintWriter(err), false), args);
    return new Cli(status, out.toString(), err.toString());
  }

  /** The first line of the output as JSON. */
  tools.jackson.databind.JsonNode json() {
    return tools.jackson.databind.json.JsonMapper.shared()
        .readTree(out.lines().findFirst().orElseThrow());
  }
}
