package org.dmin.search.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.levels.BrouwerZimmermann;

/**
 * Reads version 1 of checkpoints and cluster plans, which held a proof as text: a name and its
 * value on each line.
 */
public final class VersionOne {
  private final Map<String, String> fields = new HashMap<>();

  private VersionOne(String text) {
    text.lines()
        .map(line -> line.split(" ", 2))
        .forEach(parts -> fields.put(parts[0], parts.length > 1 ? parts[1] : ""));
  }

  /** A checkpoint's state in today's form. */
  public static Map<String, Object> checkpoint(String text) {
    VersionOne old = new VersionOne(text);
    Stored state =
        old.header()
            .with("finished", old.number("finished") == 1)
            .with("milliseconds", old.number("milliseconds"))
            .with("lower", old.number("lower"))
            .with("scouted", old.fields.containsKey("scouted") ? old.number("scouted") : 0L)
            .with("engines", old.fields.containsKey("levels") ? List.of(old.levels()) : List.of());
    if (old.fields.containsKey("census-units")) {
      Stored census =
          Stored.EMPTY
              .with("units", old.number("census-units"))
              .with("counts", old.numbers("census-counts"));
      state = state.with("census", census);
    }
    return state.values();
  }

  /** A plan, which enumerated on all its sets and was shared out by the number of words. */
  public static ProofPlan plan(LinearCode code, String text) {
    VersionOne old = new VersionOne(text);
    Question question = Question.in(old.header(), code);
    BitVector word = old.header().word("word", code);
    int goal = ProofPlan.goal(code, question, word);
    long sets = old.number("sets");
    Engine engine =
        Engines.ENUMERATE
            .of(code, question.count())
            .getFirst()
            .restore(old.engine(goal, goal, sets, new long[old.sets().size()]));
    List<Step> steps = engine.plan();
    long[] words = steps.stream().mapToLong(step -> step.sizeBefore(step.units())).toArray();
    ProofPlan plan = new ProofPlan(code, question, word, engine, steps, words);
    if (plan.units() != old.number("units")
        || plan.sizeBefore(plan.units()) != old.number("words")) {
      throw Stored.damaged("its steps are not those that this dmin takes");
    }
    return plan;
  }

  private Stored header() {
    return Stored.EMPTY
        .with("code", text("code"))
        .with("atLeast", number("at-least"))
        .with("count", number("count") == 1)
        .with("word", numbers("word"));
  }

  private Stored levels() {
    long upper = number("upper");
    long cap = number("goal");
    long goal = Question.in(header()).goal((int) Math.min(upper, Integer.MAX_VALUE - 1));
    long[] levels = numbers("levels");
    Stored progress =
        Stored.EMPTY
            .with("name", BrouwerZimmermann.NAME)
            .with("goal", goal)
            .with("upper", upper)
            .with("count", number("counted"))
            .with(
                "state",
                engine(goal, Math.min(goal, cap), number("sets-in-use"), levels)
                    .with("ground", text("ground")));
    long set = number("open-set");
    if (number("open-units") == 0 || set < 0 || set >= levels.length) {
      return progress;
    }
    return progress
        .with("open", Stored.EMPTY.with("set", set).with("weight", levels[(int) set] + 1))
        .with("openUnits", number("open-units"));
  }

  private Stored engine(long goal, long cap, long setsInUse, long[] levels) {
    return Stored.EMPTY
        .with("goal", goal)
        .with("cap", cap)
        .with("setsInUse", setsInUse)
        .with("levels", levels)
        .with("done", 0)
        .with("sets", sets());
  }

  private List<Stored> sets() {
    return LongStream.range(0, number("sets"))
        .mapToObj(i -> Stored.EMPTY.with("coordinates", numbers("set" + i)))
        .toList();
  }

  private String text(String name) {
    String value = fields.get(name);
    if (value == null) {
      throw Stored.damaged("it has no '" + name + "'");
    }
    return value;
  }

  private long number(String name) {
    return numbers(name)[0];
  }

  private long[] numbers(String name) {
    try {
      return Arrays.stream(text(name).split(" ", -1)).mapToLong(Long::parseLong).toArray();
    } catch (NumberFormatException e) {
      throw Stored.damaged("its '" + name + "' is impossible");
    }
  }
}
