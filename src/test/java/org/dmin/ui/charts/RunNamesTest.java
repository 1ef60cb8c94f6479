package org.dmin.ui.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Curves;
import org.dmin.run.Methods;
import org.dmin.search.Request;
import org.dmin.ui.running.RunSeries;
import org.dmin.ui.running.RunSnapshot;
import org.junit.jupiter.api.Test;

class RunNamesTest {
  private static final LinearCode CODE = CodeSpec.parse("golay:23");

  @Test
  void saysJustWhatDiffers() {
    assertThat(
            names(
                ga(Map.of("population", "50")),
                ga(Map.of("population", "50", "elite", "0")),
                ga(Map.of("population", "50", "selection", "roulette", "tournament-size", "9"))))
        .containsExactly("elite=0.5 selection=tournament", "elite=0", "selection=roulette");
  }

  @Test
  void keepsTheStretchInWhichLongNamesDiffer() {
    String zeros = "0".repeat(80);
    assertThat(names(on("dcc:" + zeros + "1" + zeros), on("dcc:" + zeros + "0" + zeros)))
        .doesNotHaveDuplicates()
        .allSatisfy(
            name -> assertThat(name).startsWith("dcc:").hasSizeLessThan(45).doesNotContain("run"));
  }

  @Test
  void numbersRunsThatAreAlike() {
    assertThat(names(on("a"), on("a"), on("b"))).containsExactly("a (run 1)", "a (run 2)", "b");
  }

  private static Request ga(Map<String, String> parameters) {
    return Request.of(CODE, Methods.named("ga-b"), parameters);
  }

  private static Request on(String name) {
    return Request.of(CODE.named(name), Methods.named("ga-b"), Map.of());
  }

  private static List<String> names(Request... requests) {
    return RunNames.of(
        IntStream.range(0, requests.length)
            .mapToObj(
                i ->
                    new RunSeries(
                        "",
                        i,
                        false,
                        List.of(
                            new RunSnapshot(
                                i + 1,
                                requests[i],
                                "",
                                Curves.NONE,
                                0,
                                CODE.lowerBound(),
                                Optional.empty(),
                                Optional.empty()))))
            .toList());
  }
}
