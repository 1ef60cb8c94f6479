package org.dmin.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.dmin.code.BadInputException;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartFileTest {
  private static final String LONG_NAME =
      "population=1000 <elite>=0.5 & crossover=two-point seed 17";

  static byte[] bytes(ChartFile kind, JFreeChart chart, String size) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      kind.write(chart, ChartSize.parse(size), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  @Test
  void aPdfHasItsPrintedSize() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(bytes(ChartFile.PDF, chart(), "3.5x2.5in"))) {
      assertThat(pdf.getNumberOfPages()).isOne();
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(252, within(0.01f));
      assertThat(pdf.getPage(0).getMediaBox().getHeight()).isCloseTo(180, within(0.01f));
    }
  }

  @Test
  void aNarrowSvgWrapsALongNameAndLeavesHiddenCurvesOut() {
    JFreeChart chart = new Emphasis(Set.of("other"), Set.of(), Optional.empty()).applyTo(chart());
    assertThat(new String(bytes(ChartFile.SVG, chart, "300x240"), UTF_8))
        .contains("viewBox=\"0 0 300.00 240.00\"", "&lt;elite&gt;", "seed 17")
        .doesNotContain("&amp; crossover", "other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "900", "8x6", "900x520pt", "9000x520", "-900x520"})
  void refusesASizeThatItCannotDraw(String size) {
    assertThatThrownBy(() -> ChartSize.parse(size)).isInstanceOf(BadInputException.class);
  }

  private static JFreeChart chart() {
    Sketch sketch = Sketch.ofWeights(ChartStyle.LIGHT, "generation");
    List<Sketch.Dot> dots = List.of(new Sketch.Dot(0, 9, () -> ""), new Sketch.Dot(9, 7, () -> ""));
    for (String name : List.of(LONG_NAME, "other")) {
      sketch.curve(
          name,
          dots,
          new Pen(
              ChartStyle.LIGHT.series(0), ChartStyle.solid(1), Optional.of(Pen.markOf(0)), false));
    }
    return sketch.finish();
  }
}
