package org.dmin.ui.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.CssCode;
import org.dmin.format.CodeSource;
import org.dmin.format.MatrixFile;
import org.dmin.format.ReadOptions;
import org.dmin.format.Reading;
import org.dmin.format.Role;
import org.dmin.format.css.CssReading;
import org.dmin.ui.common.Ui;
import org.jspecify.annotations.Nullable;

/**
 * What the preview shows for one choice of options: as much as could be read before any problem.
 *
 * @param problem why there is no code, or empty
 */
record Preview(
    ReadOptions options,
    @Nullable MatrixFile file,
    @Nullable Reading reading,
    @Nullable MatrixPicture picture,
    CodeSource.@Nullable Opened opened,
    String problem) {
  static Preview nothing(ReadOptions options) {
    return new Preview(options, null, null, null, null, "");
  }

  /** Reads in stages and reports each, so that the picture shows while the rank is computed. */
  static Preview of(Supplier<MatrixFile> source, ReadOptions options, Consumer<Preview> progress) {
    Preview known = nothing(options);
    try {
      MatrixFile file = source.get();
      known = new Preview(options, file, null, null, null, "");
      CssReading css = file.css(options).orElse(null);
      if (css != null) {
        MatrixPicture both = MatrixPicture.of(CssCode.stacked(css.x(), css.z()).rows());
        known = new Preview(options, file, null, both, null, "");
        progress.accept(known);
        return new Preview(options, file, null, both, css.open(), "");
      }
      Reading reading = file.read(options);
      MatrixPicture picture = MatrixPicture.of(reading.ones());
      known = new Preview(options, file, reading, picture, null, "");
      progress.accept(known);
      return new Preview(options, file, reading, picture, reading.open(), "");
    } catch (RuntimeException | OutOfMemoryError e) {
      return new Preview(
          options, known.file(), known.reading(), known.picture(), null, Ui.describe(e));
    }
  }

  /**
   * The choices of the entry list; the first is all entries as one matrix, where the file has that.
   */
  List<String> choices() {
    if (file == null || file.titles().size() < 2) {
      return List.of();
    }
    List<String> titles = file.titles();
    Stream<String> numbered =
        IntStream.range(0, titles.size()).mapToObj(i -> (i + 1) + ".  " + titles.get(i));
    return Stream.concat(
            holdsCss()
                ? Stream.of("H_X and H_Z, as a quantum CSS code")
                : file.joinsEntries() ? Stream.of("All rows as one matrix") : Stream.empty(),
            numbered)
        .toList();
  }

  /** The number of the entry that comes first among the choices. */
  int firstChoice() {
    return holdsCss() || (file != null && file.joinsEntries()) ? 0 : 1;
  }

  boolean holdsCss() {
    return file != null && CssReading.isAmong(file.titles());
  }

  /** Whether two matrices are taken together, so that neither is G or H. */
  boolean showsCss() {
    return holdsCss() && options.entry() == null && options.role() != Role.GENERATOR;
  }

  int choice() {
    return file == null ? -1 : showsCss() ? 0 : file.entryFor(options) - firstChoice();
  }

  /** This preview without the file's contents, which may be large. */
  Preview withoutFile() {
    return new Preview(options, null, reading, null, opened, problem);
  }

  String headline() {
    if (opened != null) {
      return (showsCss() ? "CSS code:  " : "")
          + "n = "
          + opened.code().n()
          + ",  k = "
          + opened.code().k();
    }
    return reading == null
        ? ""
        : reading.ones().rows() + " × " + reading.ones().columns() + " matrix";
  }
}
