package org.dmin.chart;

import java.util.Arrays;
import org.dmin.code.BadInputException;
import org.dmin.run.study.Measure;
import org.dmin.run.study.Study;
import org.dmin.search.parameter.Parameter;

/** The kinds of chart of a study. */
public enum StudyChart {
  BOX,
  CONVERGENCE,
  HEAT_MAP;

  /** What convergence is set against. */
  public enum By {
    /** The methods' own generations, trials or evaluations; time where those differ. */
    STEPS,
    EVALUATIONS,
    TIME;

    public static By named(String name) {
      return Arrays.stream(values())
          .filter(by -> Parameter.text(by).equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "convergence is charted by steps, evaluations or time, not '" + name + "'"));
    }
  }

  public static final String NEEDS_TWO = "a heat map needs a method with two parameters that vary";

  /** The chart that {@code box}, {@code convergence} or {@code heat-map} names. */
  public static StudyChart named(String name) {
    return Arrays.stream(values())
        .filter(kind -> Parameter.text(kind).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the chart must be box, convergence or heat-map, not '" + name + "'"));
  }

  public boolean suits(Study study) {
    return this != HEAT_MAP || HeatFigure.sweepOf(study).isPresent();
  }

  /** Works out the chart's numbers; refused where the chart does not suit the study. */
  public Figure figure(StudyView view) {
    return figure(view, By.STEPS);
  }

  public Figure figure(StudyView view, By by) {
    return switch (this) {
      case BOX -> new BoxFigure(view);
      case CONVERGENCE ->
          new ConvergenceFigure(new StudyView(view.results(), view.code(), Measure.WEIGHT), by);
      case HEAT_MAP ->
          new HeatFigure(
              view,
              HeatFigure.sweepOf(view.results().plan().study())
                  .orElseThrow(() -> new BadInputException(NEEDS_TWO)));
    };
  }
}
