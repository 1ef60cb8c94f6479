package org.dmin.cli.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dmin.cli.common.Console;
import org.dmin.run.Methods;
import org.dmin.search.Method;
import org.dmin.search.parameter.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "methods", description = "List the methods and their parameters.")
public final class MethodsCommand implements Callable<Integer> {
  private static final int WIDTH = 100;

  private final Console console;

  @Parameters(paramLabel = "METHOD", description = "Show only these.")
  private List<String> names = new ArrayList<>();

  public MethodsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    for (Method method :
        names.isEmpty() ? Methods.ALL : names.stream().map(Methods::ofResult).toList()) {
      console.out().println(method.name() + ": " + method.title());
      wrapped(2, method.help());
      for (Parameter parameter : method.parameters()) {
        wrapped(
            4,
            "-p "
                + parameter.name()
                + ": "
                + parameter.domain().describe()
                + "; default "
                + parameter.defaultText());
        wrapped(8, parameter.help());
      }
      console.out().println();
    }
    return 0;
  }

  private void wrapped(int indent, String text) {
    console
        .out()
        .print(text.replaceAll("(.{1," + (WIDTH - indent) + "})(?: |$)", "$1\n").indent(indent));
  }
}
