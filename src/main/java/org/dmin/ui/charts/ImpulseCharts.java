package org.dmin.ui.charts;

import java.awt.BasicStroke;
import java.awt.Polygon;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.run.Curves;
import org.dmin.search.Event;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.axis.NumberAxis;

/** The words of an impulse method: those that the decoder chose, and those that set a record. */
final class ImpulseCharts {
  static final String CHOICE = "decoder's choice";

  private static final Shape DIAMOND =
      ChartStyle.solid(1.7)
          .createStrokedShape(new Polygon(new int[] {0, 6, 0, -6}, new int[] {-6, 0, 6, 0}, 4));

  /** The longest bar's half, in units of amplitude; its neighbours stand 1 away. */
  private static final double REACH = 0.45;

  /** With more amplitudes than this, bars would be too short to read. */
  private static final int MOST_BARRED = 8;

  private ImpulseCharts() {}

  /** What the decoder returned at each amplitude, and how often; and the main run's records. */
  static ChartPane.Content decodings(Overlay overlay) {
    return new ChartPane.Content(
        overlay.fileName("decodings"),
        style -> {
          DoubleSummaryStatistics all =
              overlay.runs().stream()
                  .flatMap(run -> amplitudes(run.curves()))
                  .mapToDouble(amplitude -> amplitude)
                  .summaryStatistics();
          boolean barred = all.getMax() - all.getMin() < MOST_BARRED;
          NumberAxis amplitude =
              new NumberAxis("amplitude (" + (barred ? "bar" : "size") + ": how often)");
          Sketch sketch = new Sketch(style, amplitude, ChartStyle.integerAxis("weight"));
          overlay.backToFront(i -> drawChoices(sketch, overlay, i, barred));
          drawRecords(sketch, overlay, false, Event.Landmark::amplitude);
          return sketch.finish();
        },
        overlay.csv(
            List.of("amplitude", "weight", "count", "word", "trial"),
            ImpulseCharts::rows,
            row -> row));
  }

  /** Marks the words that set the main run's best curve, by whether the decoder chose them. */
  static void drawRecords(
      Sketch sketch, Overlay overlay, boolean named, ToDoubleFunction<Event.Landmark> x) {
    for (Event.Landmark.Kind kind :
        List.of(Event.Landmark.Kind.LIGHTEST_CHOSEN, Event.Landmark.Kind.LIGHTEST_PASSED_OVER)) {
      boolean chosen = kind == Event.Landmark.Kind.LIGHTEST_CHOSEN;
      List<Sketch.Dot> dots =
          overlay.main().curves().landmarks().stream()
              .filter(mark -> mark.kind() == kind)
              .map(
                  mark ->
                      new Sketch.Dot(
                          x.applyAsDouble(mark),
                          mark.weight(),
                          () -> overlay.hover(0, describe(mark, chosen))))
              .toList();
      sketch.marks(
          named ? name(kind) : "",
          dots,
          sketch.style().text(),
          _ -> chosen ? StepCharts.disc(4) : DIAMOND);
    }
  }

  private static Stream<Double> amplitudes(Curves curves) {
    return Stream.concat(
        curves.decodings().stream().map(Curves.Decoding::amplitude),
        curves.landmarks().stream().map(Event.Landmark::amplitude));
  }

  private static String name(Event.Landmark.Kind kind) {
    return kind == Event.Landmark.Kind.LIGHTEST_CHOSEN ? "record, chosen" : "record, not chosen";
  }

  private static String describe(Event.Landmark mark, boolean chosen) {
    return "trial %s, amplitude %s: weight %d, the lightest so far\n%s"
        .formatted(
            Wording.grouped(mark.trial()),
            Parameter.text(mark.amplitude()),
            mark.weight(),
            chosen ? "The decoder chose it." : "The decoder met it, but chose a closer word.");
  }

  /** A bar across its amplitude, or else a disc, grows with the times that a weight was chosen. */
  private static void drawChoices(Sketch sketch, Overlay overlay, int run, boolean barred) {
    List<Curves.Decoding> decodings = overlay.runs().get(run).curves().decodings();
    long most = decodings.stream().mapToLong(Curves.Decoding::count).max().orElse(1);
    List<Sketch.Dot> centres = new ArrayList<>();
    List<Sketch.Dot> ends = new ArrayList<>();
    for (Curves.Decoding d : decodings) {
      Sketch.Dot centre =
          new Sketch.Dot(
              d.amplitude(),
              d.weight(),
              () ->
                  overlay.hover(
                      run,
                      "amplitude %s: the decoder chose weight %d, %s"
                          .formatted(
                              Parameter.text(d.amplitude()),
                              d.weight(),
                              Wording.count(d.count(), "time"))));
      centres.add(centre);
      for (int side : new int[] {-1, 1}) {
        ends.add(
            new Sketch.Dot(
                centre.x() + side * REACH * d.count() / most, centre.y(), centre.text()));
        sketch.includeX(centre.x() + side * 0.5);
      }
    }
    var color = ChartStyle.faded(overlay.color(sketch.style(), run), run == 0 ? 0.75 : 0.4);
    if (barred) {
      sketch.segments(
          "", ends, color, new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    }
    sketch.marks(
        "",
        centres,
        color,
        item ->
            StepCharts.disc(
                barred
                    ? 1.5
                    : Math.min(8, 2 + Math.log((double) decodings.get(item).count()) / 2)));
  }

  private static List<List<?>> rows(Curves curves) {
    return Stream.<List<?>>concat(
            curves.decodings().stream()
                .map(d -> List.of(d.amplitude(), d.weight(), d.count(), CHOICE, "")),
            curves.landmarks().stream()
                .filter(Event.Landmark::isLightest)
                .map(m -> List.of(m.amplitude(), m.weight(), "", name(m.kind()), m.trial())))
        .toList();
  }
}
