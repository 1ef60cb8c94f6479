package org.dmin.cli.estimate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dmin.cli.common.CodeOptions;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.cli.common.Interrupt;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.dmin.run.AtomicFile;
import org.dmin.run.Recorder;
import org.dmin.run.WordsCsv;
import org.dmin.search.Control;
import org.dmin.search.LightestWords;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "estimate",
    description = "Find the minimum distance, or an interval that holds it.",
    sortOptions = false)
public final class EstimateCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "CODE", arity = "1..*", description = "Specs or matrix files.")
  private List<String> codes = new ArrayList<>();

  @Mixin private RunOptions run = new RunOptions();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The form of the output (default: text).")
  private Format format = Format.TEXT;

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description =
          "Write the distinct lightest words found as CSV, up to "
              + LightestWords.CAP
              + " a code; with --count, all of weight d, up to "
              + LightestWords.COUNTED_CAP
              + " (10^9 / n where n is above 10000).")
  private @Nullable Path words;

  @Mixin private ProofOptions proof = new ProofOptions();
  @Mixin private SaveOption save = new SaveOption();
  @Mixin private CodeOptions codeOptions = new CodeOptions();

  public EstimateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    Method method = run.method(proof.defaultMethod());
    if (words != null) {
      AtomicFile.checkWritable(words);
    }
    // All input is checked first, so that a slip in the last code does not show after an hour.
    List<Request> requests = new ArrayList<>();
    for (String code : codes) {
      requests.add(
          proof.prepare(
              run.request(codeOptions.open(code, console), method, proof.parameters(method)),
              codes.size(),
              console));
    }
    Control control = new Control();
    return Interrupt.guard(control, () -> runAll(method, requests, control));
  }

  private int runAll(Method method, List<Request> requests, Control control) throws IOException {
    boolean quantum = requests.stream().anyMatch(request -> request.code().css().isPresent());
    ResultPrinter printer = new ResultPrinter(console, format, method.name(), quantum);
    List<Result> results = new ArrayList<>();
    boolean saved = true;
    for (Request request : requests) {
      Recorder recorder = new Recorder();
      Result result =
          request.run(
              control,
              recorder
                  .andThen(new ProgressLine(console, recorder, request))
                  .andThen(save.listener(request, recorder, console)));
      console.progress("");
      printer.print(result);
      saved &= save.finish(request, result, recorder.curves(), console);
      results.add(result);
      if (control.isStopped()) {
        break;
      }
    }
    if (words != null) {
      AtomicFile.writeText(
          words,
          out -> {
            WordsCsv table = new WordsCsv(out, quantum);
            for (int i = 0; i < results.size(); i++) {
              writeWords(table, requests.get(i).code(), results.get(i));
            }
          });
    }
    return saved ? 0 : 2;
  }

  private void writeWords(WordsCsv table, LinearCode code, Result result) throws IOException {
    List<BitVector> kept = result.details().lightest();
    int rows = table.write(code, kept.isEmpty() ? List.of(result.codeword()) : kept);
    Number count = result.details().figures().get(Result.COUNT);
    if (count != null && count.doubleValue() > rows) {
      console.note(
          code.name()
              + ": "
              + words
              + " has "
              + rows
              + " of the "
              + count
              + " words counted"
              + (rows >= LightestWords.countedCap(code.n())
                  ? ", which is the limit"
                  : "; a count that is resumed, or derived from the dual code, does not meet them"
                      + " all"));
    }
  }
}
