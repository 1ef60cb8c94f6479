package org.dmin.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmin.code.LinearCode;
import org.dmin.code.LongCodes;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Curves;
import org.dmin.run.Methods;
import org.dmin.run.study.StoredCode;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyFile;
import org.dmin.search.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A code comes back from every store as it was given. */
class KeptChecksTest {
  /** With an empty check, a redundant one and a punctured position. */
  private static final TannerGraph CHECKS =
      TannerGraph.of(7, new int[][] {{0, 1, 2, 4}, {}, {1, 2, 3, 5}, {0, 3, 4, 5}, {0, 1, 3, 6}})
          .punctured(2);

  private final LinearCode sparse = LinearCode.ofChecks("same", CHECKS);

  @Test
  void asText() {
    LinearCode dense = CodeSpec.parse("random:300,290,1");
    LinearCode quantum = CodeSpec.parse("surface:3");
    for (LinearCode code :
        List.of(
            sparse,
            dense,
            LinearCode.ofParityCheck("in hex", dense.parityCheck()),
            LinearCode.ofChecks("no checks", TannerGraph.of(3, new int[0][])),
            LinearCode.ofChecks("long", LongCodes.regular(600)),
            quantum,
            quantum.css().orElseThrow().side(Pauli.Z))) {
      LinearCode back = StoredCode.parse(StoredCode.text(code));
      assertThat(back).hasToString(code.toString());
      assertThat(back.tannerGraph()).isEqualTo(code.tannerGraph());
      assertThat(back.digest()).isEqualTo(code.digest());
      assertThat(back.fingerprint()).isEqualTo(code.fingerprint());
    }
  }

  @Test
  void eachRunInTheHistoryHasItsOwnForm(@TempDir Path folder) {
    List<LinearCode> forms =
        List.of(
            sparse,
            LinearCode.ofGenerator("same", sparse.generator()),
            LinearCode.ofParityCheck("same", sparse.parityCheck()));
    try (History history = History.open(folder)) {
      for (LinearCode code : forms) {
        Request request = Request.of(code, Methods.named("exhaustive"), Map.of());
        history.save(request, request.run(), Curves.NONE);
      }
      history.ownCodes().add(sparse);
    }
    try (History history = History.open(folder)) {
      assertThat(history.rows().stream().map(row -> history.load(row.id()).code().tannerGraph()))
          .containsExactlyElementsOf(forms.stream().map(LinearCode::tannerGraph).toList());
      assertThat(history.best(sparse).orElseThrow().runs()).isEqualTo(3);
      OwnCodes own = history.ownCodes();
      assertThat(own.load(own.list().getFirst()).tannerGraph()).contains(CHECKS);
    }
  }

  @Test
  void throughAStudyThatHoldsItsCodes() {
    String text =
        """
        {"version": 2, "methods": "exact",
         "codes": {"file": "sample:tanner-155-64.qc", "blockRows": 2, "puncture": "0-30", "shorten": 31}}
        """;
    Study study = StudyFile.parse(text, Path.of(""), "");
    TannerGraph graph = study.codes().getFirst().code().tannerGraph().orElseThrow();
    assertThat(List.of(graph.checks(), graph.positions(), graph.length()))
        .containsExactly(62, 154, 123);
    for (Study saved : List.of(study, study.selfContained())) {
      String written = StudyFile.text(saved, Path.of(""));
      assertThat(written).contains("\"version\": 2");
      assertThat(StudyFile.parse(written, Path.of(""), "").codes().getFirst().code().tannerGraph())
          .contains(graph);
    }
  }
}
