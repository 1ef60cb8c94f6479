package org.dmin.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.run.study.Preset;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyCode;
import org.dmin.search.Request;
import org.dmin.search.parameter.Settings;
import org.dmin.ui.common.FakeDialogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignModelTest {
  private final DesignModel model = new DesignModel(new FakeDialogs().direct());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1, .20 0.3 | 0.1 0.2 0.3
          0.1..0.5 step 0.2, 1 | 0.1 0.3 0.5 1
          0..1 | 0 1
          2 % 50%, 0.5% | 0.02 0.5 0.005
          """)
  void readsListsAndRanges(String text, String values) {
    ValuesModel field =
        new ValuesModel(Settings.parameter(Methods.named("ga-b"), "mutation-rate"), List.of());
    field.text.set(text);
    assertThat(field.values()).containsExactly(values.split(" "));
  }

  @Test
  void startsFromTheSettingsThatDifferFromTheDefaults() {
    model.startFrom(
        Request.of(CodeSpec.parse("qr:47"), Methods.named("mim"), Map.of("order", "1"))
            .withSeed(7));
    assertThat(model.study().methods().getFirst().parameters())
        .isEqualTo(Map.of("order", List.of("1")));
    assertThat(model.study().seeds()).isEqualTo(new Study.Seeds(7, 20));
    assertThat(model.followsWindow()).isTrue();
    model.seeds.set("many");
    assertThat(model.followsWindow()).isFalse();
    assertThat(model.plan.get()).isNull();
    assertThat(model.problem.get()).startsWith("The number of seeds must be a whole number");
  }

  @Test
  void givesBackEveryPresetUnchanged() {
    for (Preset preset : Preset.ALL) {
      Study study = preset.study();
      model.load(study);
      assertThat(model.study()).isEqualTo(study);
    }
  }

  @Test
  void addsEachCodeOnce() {
    model.addCodes("qr:47, bch:63, 24 qr:47", () -> {});
    assertThat(model.codeProblem.get()).isEqualTo("qr:47 is in the list already.");
    model.addCode(StudyCode.of(CodeSpec.parse("golay:23").named("qr:47")));
    model.addCodes("qr:48", () -> {});
    assertThat(model.codeProblem.get()).startsWith("qr:48: ");
    assertThat(model.codes)
        .extracting(StudyCode::name)
        .containsExactly("qr:47", "bch:63,24", "qr:47 (2)");
  }
}
