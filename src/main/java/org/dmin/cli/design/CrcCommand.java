package org.dmin.cli.design;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dmin.chart.ChartFile;
import org.dmin.chart.ChartSize;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.CrcChart;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.cli.common.Interrupt;
import org.dmin.code.BadInputException;
import org.dmin.code.family.Crc;
import org.dmin.design.CrcProfile;
import org.dmin.run.AtomicFile;
import org.dmin.run.DesignTables;
import org.dmin.run.Json;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "crc",
    description = "Prove a CRC's distance at every data length.",
    sortOptions = false)
public final class CrcCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "CRC",
      arity = "1..*",
      description =
          "A name such as crc-32c, a polynomial with its top and bottom bits such as 0x104C11DB7,"
              + " or koopman:0x82608EDB.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--up-to",
      paramLabel = "K",
      description = "The most data bits (default: " + CrcProfile.DEFAULT_LENGTH + ").")
  private int longest = CrcProfile.DEFAULT_LENGTH;

  @Option(names = "--time", paramLabel = "TIME", description = "For each CRC (default: 30s).")
  private @Nullable String time;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  private int threads = Request.allCores();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The form of the output (default: text).")
  private Format format = Format.TEXT;

  @Option(names = "--chart", paramLabel = "FILE", description = "Draw it as .png, .svg or .pdf.")
  private @Nullable Path chart;

  @Option(
      names = "--chart-size",
      paramLabel = "WxH",
      description = "Such as 900x520 (the default) or 8.5x6cm.")
  private String chartSize = ChartSize.DEFAULT.text();

  public CrcCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    List<Crc> crcs = names.stream().map(Crc::parse).toList();
    crcs.forEach(crc -> crc.checkLength(longest));
    Request.checkThreads(threads);
    Duration each = time == null ? CrcProfile.DEFAULT_TIME : Times.parse(time);
    ChartSize size = ChartSize.parse(chartSize);
    if (chart != null) {
      kind(chart);
      AtomicFile.checkWritable(chart);
    }
    Control control = new Control();
    return Interrupt.guard(
        control,
        () -> {
          List<CrcProfile> profiles = new ArrayList<>();
          for (Crc crc : crcs) {
            profiles.add(CrcProfile.of(crc, longest, each, threads, control, this::showProgress));
            console.progress("");
          }
          print(profiles);
          Path file = chart;
          if (file != null) {
            AtomicFile.write(
                file,
                out -> kind(file).write(CrcChart.draw(profiles, ChartStyle.LIGHT), size, out));
          }
          return 0;
        });
  }

  private static ChartFile kind(Path file) {
    return ChartFile.of(file)
        .orElseThrow(() -> new BadInputException("a chart's name ends in .png, .svg or .pdf"));
  }

  private void showProgress(CrcProfile profile) {
    console.progress(
        profile.crc().shortName() + ": proven up to " + profile.settled() + " data bits");
  }

  private void print(List<CrcProfile> profiles) throws IOException {
    PrintWriter out = console.out();
    List<Map<String, Object>> rows = DesignTables.rows(profiles);
    switch (format) {
      case JSON -> rows.forEach(row -> out.println(Json.line(row)));
      case CSV -> DesignTables.writeCsv(out, rows);
      case TEXT -> profiles.forEach(this::printText);
    }
    out.flush();
    profiles.stream()
        .filter(profile -> !profile.exact())
        .forEach(
            profile ->
                console.note(
                    "%s: d is open beyond %d data bits; --time allows more"
                        .formatted(profile.crc().name(), profile.settled())));
  }

  private void printText(CrcProfile profile) {
    console.out().println(profile.crc().name() + "  " + profile.crc().polynomial());
    for (CrcProfile.Stretch step : profile.steps()) {
      console
          .out()
          .printf(
              Locale.ROOT,
              "  %6d to %6d data bits   %s%n",
              step.from(),
              step.to(),
              step.interval());
    }
  }
}
