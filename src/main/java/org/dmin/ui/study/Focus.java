package org.dmin.ui.study;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.dmin.chart.StudyChart;
import org.dmin.run.study.Measure;
import org.dmin.run.study.Study;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The code and the measure that the charts and tests are about; each page has its own boxes for the
 * one choice.
 */
final class Focus {
  private static final int ALL = -1;

  private final ObservableList<@Nullable Integer> codes = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable Integer> code = new SimpleObjectProperty<>(ALL);
  private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.WEIGHT);
  private final ObjectProperty<StudyChart.By> by = new SimpleObjectProperty<>(StudyChart.By.STEPS);
  private List<String> names = List.of();

  Focus(Runnable onChange) {
    code.subscribe((_, _) -> onChange.run());
    measure.subscribe((_, _) -> onChange.run());
    by.subscribe((_, _) -> onChange.run());
  }

  /** Offers a study's codes. */
  void offer(Study study) {
    List<String> next = study.codes().stream().map(each -> Wording.codeName(each.name())).toList();
    if (!next.equals(names)) {
      code.set(ALL);
      names = next;
      codes.setAll(IntStream.range(ALL, names.size()).boxed().toList());
      code.set(ALL);
    }
  }

  OptionalInt code() {
    Integer index = code.get();
    return index == null || index == ALL ? OptionalInt.empty() : OptionalInt.of(index);
  }

  Measure measure() {
    return measure.get();
  }

  StudyChart.By by() {
    return by.get();
  }

  Node byBox() {
    ComboBox<StudyChart.By> box =
        new ComboBox<>(FXCollections.observableArrayList(StudyChart.By.values()));
    box.setConverter(Widgets.shownAs(each -> "By " + Parameter.text(each)));
    box.valueProperty().bindBidirectional(by);
    return Widgets.named(
        Widgets.styled(box, Styles.SMALL), "study-by", "What the curves are set against");
  }

  Node codeBox() {
    ComboBox<@Nullable Integer> box = new ComboBox<>(codes);
    box.setConverter(
        Widgets.shownAs(
            index ->
                index == null || index == ALL || index >= names.size()
                    ? "All codes"
                    : names.get(index)));
    box.valueProperty().bindBidirectional(code);
    box.setMaxWidth(200);
    return Widgets.shownWhen(
        Widgets.named(Widgets.styled(box, Styles.SMALL), "study-code", "Code to chart"),
        Bindings.size(codes).greaterThan(2));
  }

  Node measureBox() {
    ComboBox<Measure> box = new ComboBox<>(FXCollections.observableArrayList(Measure.values()));
    box.setConverter(Widgets.shownAs(each -> Wording.capitalized(each.label())));
    box.valueProperty().bindBidirectional(measure);
    return Widgets.named(Widgets.styled(box, Styles.SMALL), "study-measure", "What to compare");
  }
}
