package org.dmin.ui.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmin.run.study.Sweep;
import org.dmin.search.Method;

/** A method of the form, with a field for each of its parameters. */
final class SweepModel {
  final Method method;
  final List<ValuesModel> fields;

  /** The order of a loaded study's parameters decides its run numbers, so it is kept. */
  private final List<String> order;

  SweepModel(Sweep sweep) {
    method = sweep.method();
    order = List.copyOf(sweep.parameters().keySet());
    fields =
        method.parameters().stream()
            .map(p -> new ValuesModel(p, sweep.parameters().getOrDefault(p.name(), List.of())))
            .toList();
  }

  Sweep sweep() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    order.forEach(name -> values.put(name, List.of()));
    fields.forEach(field -> values.put(field.parameter.name(), field.values()));
    values.values().removeIf(List::isEmpty);
    return new Sweep(method, values);
  }
}
