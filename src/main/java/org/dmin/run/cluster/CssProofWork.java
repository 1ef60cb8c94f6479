package org.dmin.run.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dmin.code.Pauli;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.SideResults;
import org.dmin.search.StopReason;
import org.dmin.search.exact.CssPlan;
import tools.jackson.databind.JsonNode;

/** The proof for a CSS code: each task takes its share of the X side, then that of the Z side. */
final class CssProofWork implements Work<List<ProofWork.State>> {
  private final Request request;
  private final CssPlan plan;
  private final List<ProofWork> sides;

  CssProofWork(Request request, CssPlan plan, int tasks) {
    this.request = request;
    this.plan = plan;
    sides =
        plan.sides().stream()
            .map(side -> new ProofWork(request.withCode(side.code()), side, tasks))
            .toList();
  }

  @Override
  public List<ProofWork.State> start(int task) {
    return sides.stream().map(side -> side.start(task)).toList();
  }

  @Override
  public List<ProofWork.State> run(
      int task,
      List<ProofWork.State> from,
      int threads,
      Control control,
      Consumer<Supplier<List<ProofWork.State>>> live) {
    List<ProofWork.State> states = from;
    for (int side : indices().toArray()) {
      List<ProofWork.State> before = states;
      ProofWork.State reached =
          sides
              .get(side)
              .run(
                  task,
                  before.get(side),
                  threads,
                  control,
                  present -> live.accept(() -> with(before, side, present.get())));
      states = with(before, side, reached);
    }
    return states;
  }

  @Override
  public boolean done(int task, List<ProofWork.State> states) {
    return indices().allMatch(side -> sides.get(side).done(task, states.get(side)));
  }

  @Override
  public double fraction(int task, List<ProofWork.State> states) {
    double cost = sides.stream().mapToDouble(side -> side.cost(task)).sum();
    return done(task, states)
        ? 1
        : indices()
                .mapToDouble(
                    side ->
                        sides.get(side).fraction(task, states.get(side))
                            * sides.get(side).cost(task))
                .sum()
            / Math.max(1, cost);
  }

  @Override
  public Comparator<List<ProofWork.State>> preference() {
    return Comparator.comparingInt(
        states -> states.stream().mapToInt(state -> state.tally().weight()).min().orElseThrow());
  }

  @Override
  public Map<String, Object> fields(List<ProofWork.State> states) {
    Map<String, Object> fields = new LinkedHashMap<>();
    indices().forEach(side -> fields.put(name(side), sides.get(side).fields(states.get(side))));
    return fields;
  }

  @Override
  public List<ProofWork.State> read(int task, JsonNode json) {
    return indices()
        .mapToObj(side -> sides.get(side).read(task, json.required(name(side))))
        .toList();
  }

  @Override
  public Outcome merge(List<List<ProofWork.State>> states) {
    List<Outcome.OfCode> outcomes =
        indices()
            .mapToObj(side -> sides.get(side).merge(states.stream().map(s -> s.get(side)).toList()))
            .toList();
    Result x = outcomes.getFirst().result();
    if (plan.swap().isPresent()) {
      return new Outcome.OfCode(
          request,
          SideResults.mirrored(request.code(), x, plan.swap().get()),
          outcomes.getFirst().answered());
    }
    Result z = outcomes.getLast().result();
    int lower = Math.min(x.lower().value(), z.lower().value());
    int upper = Math.min(x.upper(), z.upper());
    boolean answered =
        outcomes.stream().allMatch(Outcome.OfCode::answered)
            || request.method().isAnswered(request.settings(), lower, upper);
    StopReason reason =
        lower == upper && request.method().stopsWhenProven(request.settings())
            ? StopReason.PROVEN
            : answered ? StopReason.FINISHED : StopReason.STOPPED;
    return new Outcome.OfCode(
        request,
        SideResults.joined(request, x, z, Pauli.X, x.seconds() + z.seconds(), reason),
        answered);
  }

  @Override
  public Cost cost(Control control) {
    List<String> details = new ArrayList<>();
    double seconds = 0;
    for (int side = 0; side < sides.size(); side++) {
      Cost cost = sides.get(side).cost(control);
      seconds += cost.seconds();
      for (String line : cost.details()) {
        details.add(name(side) + " side: " + line);
      }
    }
    plan.swap().ifPresent(_ -> details.add("a symmetry swaps X and Z, so one side is enough"));
    return new Cost(seconds, false, false, details);
  }

  private IntStream indices() {
    return IntStream.range(0, sides.size());
  }

  private static String name(int side) {
    return (side == 0 ? Pauli.X : Pauli.Z).name();
  }

  private static List<ProofWork.State> with(
      List<ProofWork.State> states, int side, ProofWork.State state) {
    List<ProofWork.State> changed = new ArrayList<>(states);
    changed.set(side, state);
    return List.copyOf(changed);
  }
}
