package org.dmin.run;

import java.util.List;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import org.dmin.design.DesignMethod;
import org.dmin.search.Method;
import org.dmin.search.auto.Auto;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.Exhaustive;
import org.dmin.search.genetic.GeneticMethod;
import org.dmin.search.genetic.SetsMethod;
import org.dmin.search.impulse.ErrorImpulse;
import org.dmin.search.impulse.MultipleImpulse;
import org.dmin.search.impulse.SingleImpulse;
import org.dmin.search.infoset.Isd;
import org.dmin.search.infoset.Symmetry;
import org.dmin.search.local.Annealing;
import org.dmin.search.local.HillClimb;
import org.dmin.search.local.Tabu;

/** The methods on offer. A new method is a new class and one line here. */
public final class Methods {
  public static final List<Method> ALL =
      List.of(
          new Auto(),
          GeneticMethod.A,
          GeneticMethod.B,
          GeneticMethod.WALLIS,
          new SetsMethod(),
          new HillClimb(),
          new Tabu(),
          new Annealing(),
          new MultipleImpulse(),
          new ErrorImpulse(),
          new SingleImpulse(),
          new Exhaustive(),
          new Isd(),
          new Symmetry(),
          new Exact());

  private Methods() {}

  /** The method that a result names. A design is one too, but takes a size in place of a code. */
  public static Method ofResult(String name) {
    return name.equals(DesignMethod.NAME) ? DesignMethod.INSTANCE : named(name);
  }

  /** The method of this name, or a refusal that lists them. */
  public static Method named(String name) {
    return ALL.stream()
        .filter(method -> method.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no method '"
                        + name
                        + "'; the methods are "
                        + ALL.stream().map(Method::name).collect(Collectors.joining(", "))));
  }
}
