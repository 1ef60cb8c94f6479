package org.dmin.ui.running;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dmin.chart.ChartStyle;
import org.dmin.search.parameter.Settings;

/**
 * Gives each run a colour when it is first shown: the one that has rested longest. The run keeps
 * it, unless it is later shown beside another that has the same.
 */
final class RunColors {
  private static final int REMEMBERED = 4096;

  /** A colour, with a key that no other curve ever has. */
  record Tag(String key, int color) {}

  /** What a run is known by before it has an id. */
  private record Recipe(String code, String method, Settings settings, long seed) {
    static Recipe of(RunSnapshot run) {
      return new Recipe(
          run.code().name(), run.method().name(), run.request().settings(), run.request().seed());
    }
  }

  /** By a run's id and by its recipe; that of several seeds by a list of the first one's recipe. */
  private final LinkedHashMap<Object, Tag> tags = new LinkedHashMap<>(16, 0.75f, true);

  private final List<Integer> byRest =
      new ArrayList<>(IntStream.range(0, ChartStyle.COLORS).boxed().toList());
  private Set<Tag> onShow = Set.of();
  private long made;

  /** A tag for each curve, all of different colours; there must be no more curves than colours. */
  List<Tag> assign(List<List<RunSnapshot>> curves) {
    Map<Integer, Tag> chosen = new TreeMap<>();
    // Those on show have the first claim to their colours.
    keep(curves, chosen, onShow::contains);
    keep(curves, chosen, _ -> true);
    for (int i = 0; i < curves.size(); i++) {
      if (!chosen.containsKey(i)) {
        int color = byRest.stream().filter(each -> isFree(each, chosen)).findFirst().orElseThrow();
        chosen.put(i, new Tag("run " + ++made, color));
      }
    }
    chosen.forEach((i, tag) -> remember(curves.get(i), tag));
    onShow = Set.copyOf(chosen.values());
    return List.copyOf(chosen.values());
  }

  private void keep(
      List<List<RunSnapshot>> curves, Map<Integer, Tag> chosen, Predicate<Tag> which) {
    // Several seeds come before one of them on its own.
    for (int i :
        IntStream.range(0, curves.size())
            .boxed()
            .sorted(Comparator.comparingInt(each -> -curves.get(each).size()))
            .toList()) {
      RunSnapshot run = curves.get(i).getFirst();
      Tag own = tags.getOrDefault(run.id(), tags.get(Recipe.of(run)));
      Tag tag = curves.get(i).size() > 1 ? tags.getOrDefault(List.of(Recipe.of(run)), own) : own;
      if (tag != null && which.test(tag) && isFree(tag.color(), chosen)) {
        chosen.putIfAbsent(i, tag);
      }
    }
  }

  private static boolean isFree(int color, Map<Integer, Tag> chosen) {
    return chosen.values().stream().noneMatch(tag -> tag.color() == color);
  }

  private void remember(List<RunSnapshot> runs, Tag tag) {
    RunSnapshot first = runs.getFirst();
    if (runs.size() > 1) {
      tags.put(List.of(Recipe.of(first)), tag);
      runs.forEach(run -> tags.putIfAbsent(run.id(), tag));
    } else {
      tags.put(Recipe.of(first), tag);
      if (first.id() != 0) {
        tags.put(first.id(), tag);
      }
    }
    while (tags.size() > REMEMBERED) {
      tags.pollFirstEntry();
    }
    byRest.removeIf(color -> color == tag.color());
    byRest.add(tag.color());
  }
}
