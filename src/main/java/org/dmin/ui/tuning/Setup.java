package org.dmin.ui.tuning;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.dmin.code.BadInputException;
import org.dmin.run.Methods;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.ui.code.CodeModel;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;

/** The sidebar as a whole: the run that its code, method and budget ask for. */
public final class Setup {
  private static final String FINDER = "auto";

  private final CodeModel codes;
  private final MethodModel methods;
  private final Budget budget = new Budget();
  private final ReadOnlyObjectWrapper<Optional<Request>> request =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Request>> findRequest =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyStringWrapper budgetProblem = new ReadOnlyStringWrapper("");

  private final Sweeps sweeps = new Sweeps(request);

  public Setup(CodeModel codes, Storage storage) {
    this.codes = codes;
    methods = new MethodModel(codes, storage);
    methods.tuning().subscribe(this::update);
    codes.problem().subscribe(this::update);
    budget.onChange(this::update);
  }

  /** Whether a method is the one behind "Find d". */
  public static boolean isFinder(String method) {
    return method.equals(FINDER);
  }

  public CodeModel codes() {
    return codes;
  }

  public MethodModel methods() {
    return methods;
  }

  public Sweeps sweeps() {
    return sweeps;
  }

  /** The run as set up; empty while a field is faulty. */
  public ReadOnlyObjectProperty<Optional<Request>> request() {
    return request.getReadOnlyProperty();
  }

  /** The run for "Find d", which heeds the seed, the time and the threads but no target. */
  public ReadOnlyObjectProperty<Optional<Request>> findRequest() {
    return findRequest.getReadOnlyProperty();
  }

  /** Sets everything as it was for an earlier run, and then does {@code next}. */
  public void restore(Request earlier, Runnable next) {
    codes.open(earlier.code());
    codes.whenBuilt(
        () -> {
          methods.restore(earlier.method(), earlier.settings().texts());
          budget.restore(earlier.seed(), earlier.limits());
          next.run();
        });
  }

  Budget budget() {
    return budget;
  }

  ReadOnlyStringProperty budgetProblem() {
    return budgetProblem.getReadOnlyProperty();
  }

  private void update() {
    Optional<Tuning> tuning = methods.tuning().get().filter(_ -> codes.problem().get().isEmpty());
    try {
      request.set(
          tuning
              .filter(t -> t.faults().isEmpty())
              .map(
                  t ->
                      budget.applyTo(
                          new Request(
                              t.code(),
                              t.method(),
                              t.settings(),
                              Request.DEFAULT_SEED,
                              Limits.NONE,
                              1,
                              null))));
      findRequest.set(
          tuning
              .map(t -> budget.applyTo(Request.of(t.code(), Methods.named(FINDER), Map.of())))
              .map(find -> find.withLimits(new Limits(find.limits().time(), 0))));
      budgetProblem.set("");
    } catch (BadInputException e) {
      request.set(Optional.empty());
      findRequest.set(Optional.empty());
      budgetProblem.set(Wording.sentence(Ui.describe(e)));
    }
  }
}
