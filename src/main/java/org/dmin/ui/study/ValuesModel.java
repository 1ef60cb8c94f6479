package org.dmin.ui.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.dmin.code.BadInputException;
import org.dmin.run.study.Study;
import org.dmin.run.study.Sweep;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Wording;

/**
 * The values of one parameter as the user types them: none, one, a list, or a range like {@code
 * 10..50 step 10}.
 */
final class ValuesModel {
  private static final String NUMBER = "(-?\\d{1,15}(?:\\.\\d{1,15})?|-?\\.\\d{1,15})";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "\\s*\\.\\.\\s*" + NUMBER + "(?:\\s*step\\s*" + NUMBER + ")?");
  private static final Pattern PERCENT = Pattern.compile(NUMBER + "\\s*%");

  final Parameter parameter;
  final StringProperty text = new SimpleStringProperty("");

  ValuesModel(Parameter parameter, List<String> values) {
    this.parameter = parameter;
    set(values);
  }

  /** The checked values; none where the default holds. */
  List<String> values() {
    List<String> values = new ArrayList<>();
    for (String part : text.get().split("[,;]", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      values.addAll(
          range.matches()
              ? expand(range)
              : Stream.of(part.split("\\s+(?![\\s%])"))
                  .filter(word -> !word.isBlank())
                  .map(this::fraction)
                  .toList());
    }
    return values.isEmpty() ? values : Sweep.values(parameter, values);
  }

  /** Why the text gives no values, or empty. */
  ObservableValue<String> problem() {
    return text.map(
        _ -> {
          try {
            values();
            return "";
          } catch (BadInputException e) {
            return Wording.sentence(String.valueOf(e.getMessage()));
          }
        });
  }

  /** The words to choose among; none for a number. */
  List<String> options() {
    return switch (parameter.domain()) {
      case Domain.Choice choice -> choice.options();
      case Domain.Flag _ -> List.of("true", "false");
      case Domain.Whole _, Domain.Real _ -> List.of();
    };
  }

  boolean has(String option) {
    return chosen().contains(option);
  }

  /** Adds an option or takes it away; the last one stays. */
  void toggle(String option) {
    List<String> next =
        options().stream().filter(each -> has(each) != each.equals(option)).toList();
    if (!next.isEmpty()) {
      set(next.equals(List.of(parameter.defaultText())) ? List.of() : next);
    }
  }

  /** A rate may be typed in percent, with its sign. */
  private String fraction(String word) {
    Matcher percent = PERCENT.matcher(word.strip());
    return parameter.domain() instanceof Domain.Real && percent.matches()
        ? new BigDecimal(percent.group(1)).movePointLeft(2).toPlainString()
        : word.strip();
  }

  private List<String> chosen() {
    return text.get().isEmpty() ? List.of(parameter.defaultText()) : values();
  }

  private void set(List<String> values) {
    text.set(String.join(", ", values));
  }

  private static List<String> expand(Matcher range) {
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal last = new BigDecimal(range.group(2));
    BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
    if (step.signum() <= 0
        || last.compareTo(first) < 0
        || (range.group(3) == null && Math.max(first.scale(), last.scale()) > 0)) {
      throw new BadInputException("a range rises by a step, as in 2..6 or 0.1..0.5 step 0.1");
    }
    return Stream.iterate(first, value -> value.compareTo(last) <= 0, step::add)
        .limit(Study.MAX_SETTINGS + 1)
        .map(BigDecimal::toPlainString)
        .toList();
  }
}
