package org.dmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.dmin.cli.cluster.ClusterCommand;
import org.dmin.cli.code.ConvertCommand;
import org.dmin.cli.code.InfoCommand;
import org.dmin.cli.code.VerifyCommand;
import org.dmin.cli.common.CodeOptions;
import org.dmin.cli.common.Console;
import org.dmin.cli.design.CrcCommand;
import org.dmin.cli.design.DesignCommand;
import org.dmin.cli.estimate.EstimateCommand;
import org.dmin.cli.estimate.MethodsCommand;
import org.dmin.cli.history.HistoryCommand;
import org.dmin.cli.study.StudyCommand;
import org.dmin.code.BadInputException;
import org.dmin.gf2.Simd;
import org.dmin.ui.Launcher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point: {@code dmin COMMAND}, or the workbench where no command is named. */
@Command(
    name = "dmin",
    description =
        "Finds the minimum distance of binary linear codes. Without a command, opens the"
            + " workbench.",
    footer =
        "%nCODE is a matrix file or a spec: bch:255,99  qr:223  qdc:59  dcc:1001111110 "
            + " cyclic:23,0xAE3  hamming:4  golay:24  rm:2,6  random:128,64,1  crc:crc-32,2974,"
            + " each with an optional :extended or :dual. Quantum CSS codes: css:HX,HZ  toric:5 "
            + " surface:5  hgp:CODE  bb:12,6,x^3+y+y^2,y^3+x+x^2.")
public final class Main implements Callable<Integer> {
  private static final int BAD_INPUT = 2;
  private static final int FAULT = 3;

  private final Console console;

  @Parameters(paramLabel = "CODE", arity = "0..1", description = "The code to open.")
  private @Nullable String code;

  @Mixin private CodeOptions codeOptions = new CodeOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version and the kernels in use.")
  private boolean version;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] args) {
    System.exit(
        run(
            new Console(
                writer(java.io.FileDescriptor.out),
                writer(java.io.FileDescriptor.err),
                onTerminal()),
            args));
  }

  /** Runs a command line and returns its exit status. */
  static int run(Console console, String... args) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("estimate", () -> new EstimateCommand(console));
    commands.put("design", () -> new DesignCommand(console));
    commands.put("crc", () -> new CrcCommand(console));
    commands.put("info", () -> new InfoCommand(console));
    commands.put("methods", () -> new MethodsCommand(console));
    commands.put("verify", () -> new VerifyCommand(console));
    commands.put("convert", () -> new ConvertCommand(console));
    commands.put("study", () -> new StudyCommand(console));
    commands.put("history", () -> new HistoryCommand(console));
    commands.put("cluster", () -> ClusterCommand.of(console));
    // Setting up a command takes reflection, so only the one named is set up.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(Set.of(args[0]));
    }
    CommandLine line = new CommandLine(new Main(console));
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler(
            (e, _) -> {
              boolean misspelt = e.getCommandLine().getParent() == null && !args[0].startsWith("-");
              console.note(
                  misspelt
                      ? "there is no command '"
                          + args[0]
                          + "'; the commands are "
                          + String.join(", ", commands.keySet())
                      : e.getMessage()
                          + " (see "
                          + e.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help)");
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler((e, _, _) -> report(console, e));
    try {
      int status = line.execute(args);
      if (console.out().checkError() && status == 0) {
        return report(console, new BadInputException("cannot write to standard output"));
      }
      return status;
    } catch (OutOfMemoryError e) {
      return report(console, e);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  @Override
  public Integer call() {
    if (version) {
      String number =
          Objects.requireNonNullElse(
              Main.class.getPackage().getImplementationVersion(), "(development build)");
      console.out().println("dmin " + number + ", kernels: " + Simd.description());
    } else {
      Launcher.open(code, codeOptions.options());
    }
    return 0;
  }

  private static int report(Console console, Throwable e) {
    console.progress("");
    if (e instanceof BadInputException) {
      console.note(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    }
    console.note(
        e instanceof OutOfMemoryError
            ? "out of memory; allow more with DMIN_JAVA_OPTS=-Xmx8g"
            : "internal error, please report it: " + e);
    return FAULT;
  }

  private static boolean onTerminal() {
    try {
      // Java only tells of stdin and stdout; Linux also tells of stderr, where progress goes.
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.ofNullable(System.console()).filter(java.io.Console::isTerminal).isPresent();
    }
  }

  private static PrintWriter writer(java.io.FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new java.io.FileOutputStream(stream), UTF_8)));
  }
}
