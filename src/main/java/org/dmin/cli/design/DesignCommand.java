package org.dmin.cli.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.cli.common.Interrupt;
import org.dmin.cli.estimate.ResultPrinter;
import org.dmin.cli.estimate.SaveOption;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.bounds.SizeBounds;
import org.dmin.design.Design;
import org.dmin.design.DesignMethod;
import org.dmin.design.DesignRequest;
import org.dmin.design.Standing;
import org.dmin.design.hunt.DesignFamily;
import org.dmin.format.MatrixFile;
import org.dmin.format.Role;
import org.dmin.format.write.OutputFormat;
import org.dmin.run.AtomicFile;
import org.dmin.run.DesignTables;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "design",
    description = "Search for the best code of a size, and prove its distance.",
    sortOptions = false)
public final class DesignCommand implements Callable<Integer> {
  private static final double PROGRESS_INTERVAL = 0.1;

  private final Console console;

  @Parameters(paramLabel = "N,K", arity = "1..*", description = "Lengths and dimensions: 64,32.")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--family",
      paramLabel = "F",
      description = "Only one of dcc, bdc, qc, cyclic, bch, qr, qdc, rm, goppa, combined.")
  private @Nullable String family;

  @Option(names = "--at-least", paramLabel = "D", description = "Stop once d ≥ D is proven.")
  private @Nullable Integer atLeast;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "For each size: 500ms, 10s, 2m (default: 10s, or none with -p work=UNITS).")
  private @Nullable String time;

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      description = "Such as search=ga or work=500; 'dmin methods design' lists them.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private long seed = Request.DEFAULT_SEED;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  private int threads = Request.allCores();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The form of the output (default: text).")
  private Format format = Format.TEXT;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the best code's matrix, as 'dmin convert' would.")
  private @Nullable Path out;

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      description = "Write the table of the best candidates as CSV.")
  private @Nullable Path candidates;

  @Mixin private SaveOption save = new SaveOption();

  public DesignCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    if (atLeast != null && atLeast < 1) {
      throw new BadInputException("--at-least must be 1 or more, not " + atLeast);
    }
    if (out != null && sizes.size() > 1) {
      throw new BadInputException("--out holds one code, so it takes one size");
    }
    if (out != null) {
      AtomicFile.checkWritable(out);
    }
    if (candidates != null) {
      AtomicFile.checkWritable(candidates);
    }
    List<DesignRequest> requests = sizes.stream().map(this::request).toList();
    Control control = new Control();
    return Interrupt.guard(control, () -> runAll(requests, control));
  }

  private DesignRequest request(String size) {
    Map<String, String> given = new LinkedHashMap<>(parameters);
    if (family != null && !family.equals("all")) {
      given.put(DesignMethod.FAMILY, DesignFamily.named(family).text());
    }
    DesignRequest request =
        DesignRequest.of(size, given)
            .withSeed(seed)
            .withThreads(threads)
            .withLimits(
                new Limits(time == null ? null : Times.parse(time), atLeast == null ? 0 : atLeast));
    if (atLeast != null) {
      var _ = request.bounds();
    }
    return request;
  }

  private int runAll(List<DesignRequest> requests, Control control) throws IOException {
    ResultPrinter printer = new ResultPrinter(console, format, DesignMethod.NAME);
    List<Map<String, Object>> rows = new ArrayList<>();
    boolean saved = true;
    for (DesignRequest request : requests) {
      Design design;
      try {
        design = request.run(control, progressLine());
      } catch (CancellationException _) {
        break;
      } finally {
        console.progress("");
      }
      SizeBounds bounds = design.standing().bounds();
      int lower = design.best().lower().value();
      Map<String, Object> more = new LinkedHashMap<>(bounds.fields(lower));
      more.put("builtFrom", design.best().family().text());
      printer.print(design.result(), more, Map.of("bounds", bounds.describe(lower)));
      saved &= save.whole(design.asRun(design.best()), design.result(), console);
      rows.addAll(DesignTables.rows(design.standing()));
      if (out != null) {
        write(design.best().code(), out);
      }
      if (control.isStopped()) {
        break;
      }
    }
    if (candidates != null && !rows.isEmpty()) {
      AtomicFile.writeText(candidates, file -> DesignTables.writeCsv(file, rows));
    }
    return saved ? 0 : 2;
  }

  private void write(LinearCode code, Path file) {
    OutputFormat kind = OutputFormat.of(file);
    Role role = MatrixFile.roleInName(file).orElse(kind.usualRole());
    AtomicFile.write(file, stream -> kind.write(role.matrixOf(code), role, stream));
    console.note("wrote the " + role.word() + " matrix to " + file + " (" + kind.title() + ")");
  }

  private Consumer<Standing> progressLine() {
    double[] shownAt = {0};
    return now -> {
      if (!now.candidates().isEmpty() && now.seconds() > shownAt[0] + PROGRESS_INTERVAL) {
        shownAt[0] = now.seconds();
        console.progress(
            String.format(
                Locale.ROOT,
                "%s, at most %d · %s · %,d codes tried",
                now.candidates().getFirst().interval(),
                now.bounds().upper(),
                Times.describe(now.seconds()),
                now.tried()));
      }
    };
  }
}
