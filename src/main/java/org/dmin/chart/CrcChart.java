package org.dmin.chart;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.dmin.design.CrcProfile;
import org.dmin.design.CrcProfile.Stretch;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;

/** The distance of some CRCs against the data length. A dashed line is an unproven upper bound. */
public final class CrcChart {
  private CrcChart() {}

  public static JFreeChart draw(List<CrcProfile> profiles, ChartStyle style) {
    LogAxis length = new LogAxis("data bits");
    length.setTickUnit(new NumberTickUnit(1, NumberFormat.getIntegerInstance(Locale.ROOT), 9));
    length.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ROOT));
    length.setMinorTickMarksVisible(true);
    Sketch sketch = new Sketch(style, length, ChartStyle.integerAxis("distance d"));
    for (int i = profiles.size() - 1; i >= 0; i--) {
      CrcProfile profile = profiles.get(i);
      Color color = style.series(i);
      String name = profile.crc().shortName();
      sketch.group(
          name,
          name,
          () -> {
            if (!profile.exact()) {
              sketch.steps("", dots(profile, Stretch::upper), color, ChartStyle.dashed(1.2));
            }
            sketch.steps(name, dots(profile, s -> s.lower().value()), color, ChartStyle.solid(2));
            sketch.marks(
                "",
                profile.steps().stream()
                    .filter(Stretch::exact)
                    .map(step -> dot(profile, step, step.to(), step.upper()))
                    .toList(),
                color,
                _ -> new Ellipse2D.Double(-3, -3, 6, 6));
          });
    }
    if (!profiles.stream().allMatch(CrcProfile::exact)) {
      sketch.note("upper bound, where d is open", style.muted(), ChartStyle.dashed(1.2));
    }
    sketch.includeY(0);
    return sketch.finish();
  }

  private static List<Sketch.Dot> dots(CrcProfile profile, ToIntFunction<Stretch> bound) {
    List<Sketch.Dot> dots = new ArrayList<>();
    for (Stretch step : profile.steps()) {
      dots.add(dot(profile, step, step.from(), bound.applyAsInt(step)));
      dots.add(dot(profile, step, step.to(), bound.applyAsInt(step)));
    }
    return dots;
  }

  private static Sketch.Dot dot(CrcProfile profile, Stretch step, int length, int d) {
    return new Sketch.Dot(
        length,
        d,
        () ->
            "%s\n%s from %d to %d data bits"
                .formatted(profile.crc().shortName(), step.interval(), step.from(), step.to()));
  }
}
