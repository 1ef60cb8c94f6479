package org.dmin.ui.tuning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.dmin.code.BadInputException;
import org.dmin.run.Methods;
import org.dmin.run.study.Sweep;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;
import org.dmin.ui.common.Action;
import org.dmin.ui.common.Wording;

/** "Sweep this": turns a control of the sidebar into a study around its value. */
public final class Sweeps {
  /** Who sets up the study. */
  public interface Listener {
    void sweep(Request request, String title, List<Sweep> methods);
  }

  private final ObservableValue<Optional<Request>> request;
  private Listener listener = (_, _, _) -> {};

  Sweeps(ObservableValue<Optional<Request>> request) {
    this.request = request;
  }

  public void onSweep(Listener next) {
    listener = next;
  }

  Action of(Parameter parameter) {
    return action(
        parameter.label(),
        run -> List.of(Sweep.of(run).with(parameter.name(), values(parameter, run))));
  }

  Action ofSeed() {
    return action("Seed", run -> List.of(Sweep.of(run)));
  }

  /** The method as it is set up, beside the defaults of those that count the same steps. */
  Action ofMethod() {
    return action(
        "Method",
        run ->
            Methods.ALL.stream()
                .filter(
                    method -> method.plot() == run.method().plot() && fits(run, method, Map.of()))
                .map(
                    method ->
                        method.name().equals(run.method().name())
                            ? Sweep.of(run)
                            : new Sweep(method, Map.of()))
                .toList());
  }

  /** Offers the actions in a control's context menu, in place of any that it has. */
  static void offer(Node control, List<Action> actions) {
    ContextMenu menu = new ContextMenu(actions.stream().map(Action::item).toArray(MenuItem[]::new));
    control.addEventFilter(
        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
        asked -> {
          menu.show(control.getScene().getWindow(), asked.getScreenX(), asked.getScreenY());
          asked.consume();
        });
  }

  /** Every choice, or a few numbers around the run's own, as far as they fit its other settings. */
  static List<String> values(Parameter parameter, Request run) {
    String value = run.settings().text(parameter.name());
    List<String> values =
        switch (parameter.domain()) {
          case Domain.Choice choice -> choice.options();
          case Domain.Flag _ -> List.of("true", "false");
          case Domain.Whole _, Domain.Real _ ->
              Scale.of(
                      parameter.domain(),
                      ((Number) parameter.defaultFor().apply(run.code())).doubleValue())
                  .around(Double.parseDouble(value));
        };
    return values.stream()
        .filter(
            each -> {
              Map<String, String> settings = new HashMap<>(run.settings().texts());
              settings.put(parameter.name(), each);
              return fits(run, run.method(), settings);
            })
        .toList();
  }

  private static boolean fits(Request run, Method method, Map<String, String> settings) {
    try {
      Settings.of(method, run.code(), settings);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private Action action(String subject, Function<Request, List<Sweep>> methods) {
    return Action.of(
            "Sweep this: " + subject + "…",
            () ->
                request
                    .getValue()
                    .ifPresent(
                        run ->
                            listener.sweep(
                                run,
                                subject + " on " + Wording.codeName(run.code().name()),
                                methods.apply(run))))
        .when(request.map(Optional::isPresent));
  }
}
