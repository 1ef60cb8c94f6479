package org.dmin.ui.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.junit.jupiter.api.Test;

class ScaleTest {
  @Test
  void aShareIsAFractionUnlessItSaysPercent() {
    Scale scale = Scale.of(new Domain.Real(0, 1), 0.5);
    assertThat(Stream.of("0.5", "0,5", "50%", " 50 % ", "50", "%5").map(scale::meant))
        .containsExactly("0.5", "0.5", "0.5", "0.5", "50", "%5");
  }

  @Test
  void smallTournamentsEachGetAStretchOfTheSlider() {
    Scale scale = Scale.of(new Domain.Whole(1, 100), 2);
    assertThat(IntStream.rangeClosed(0, 25).mapToObj(step -> scale.valueAt(step / 25.0)))
        .contains("1", "2", "3", "4", "5", "100");
  }

  @Test
  void everyParameterHasSeveralValuesToSweep() {
    LinearCode code = CodeSpec.parse("bch:63,30");
    for (Method method : Methods.ALL) {
      Request run = Request.of(code, method, Map.of());
      for (Parameter parameter : method.parameters()) {
        assertThat(Sweeps.values(parameter, run))
            .as("%s %s", method.name(), parameter.name())
            .hasSizeGreaterThan(1)
            .contains(run.settings().text(parameter.name()));
      }
    }
  }
}
