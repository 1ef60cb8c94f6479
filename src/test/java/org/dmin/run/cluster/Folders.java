package org.dmin.run.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.run.SealedJson;
import org.dmin.run.StoredJson;
import org.dmin.run.study.Descent;
import org.dmin.run.study.StudyFile;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Small plans, and what tests do with their folders. */
final class Folders {
  static final SlurmOptions PLAIN = new SlurmOptions(null, null, null, 1, null, "dmin");

  static final String STUDY =
      """
      {"version": 1, "title": "Two ways", "codes": ["qr:47", "bch:63,30", "golay:23"], "seeds": 4,
       "methods": [{"method": "ga-b", "parameters": {"population": [20, 30], "generations": 5}},
                   {"method": "isd", "parameters": {"effort": 0.0001}}]}
      """;

  private Folders() {}

  static Request request(String spec, String method, Map<String, String> parameters) {
    return Request.of(CodeSpec.parse(spec), Methods.named(method), parameters).withThreads(1);
  }

  static ClusterFolder plan(Path path, Request request, int tasks) {
    return ClusterFolder.create(path, ClusterPlan.of(request, tasks, new Control()), PLAIN);
  }

  /** A proof that starts from a row of the generator. */
  static ClusterFolder proof(Path path, String spec, int tasks) {
    return plan(path, request(spec, "exact", Map.of("scout", "false")), tasks);
  }

  static ClusterFolder study(Path path, int tasks) {
    return ClusterFolder.create(
        path, ClusterPlan.of(StudyFile.parse(STUDY, path, ""), tasks), PLAIN);
  }

  /** Runs a task to its end and returns its notes. */
  static String run(ClusterFolder folder, int task) {
    StringJoiner notes = new StringJoiner("\n");
    assertThat(folder.runTask(task, 2, ClusterFolder.SAVE_EVERY, new Control(), notes::add))
        .isTrue();
    return notes.toString();
  }

  static Merged runAll(ClusterFolder folder) {
    IntStream.range(0, folder.plan().tasks()).forEach(task -> run(folder, task));
    return folder.merge();
  }

  static Result result(Merged merged) {
    return ((Outcome.OfCode) merged.outcome()).result();
  }

  /** All that a study's runs found, without their times. */
  static List<List<Object>> facts(StudyResults results) {
    return results.runs().stream()
        .map(
            run ->
                switch (run) {
                  case StudyRun.Failed failed -> List.<Object>of(failed);
                  case StudyRun.Finished(int number, Result r, Descent bySteps, _) ->
                      List.<Object>of(
                          number,
                          r.code(),
                          r.method(),
                          r.parameters(),
                          r.seed(),
                          r.lower(),
                          r.codeword(),
                          r.evaluations(),
                          r.stopReason(),
                          bySteps);
                })
        .toList();
  }

  /** Changes a file and gives it a fitting checksum, as a faulty writer would. */
  static void reseal(Path file, Consumer<ObjectNode> change) throws IOException {
    ObjectNode json = (ObjectNode) StoredJson.parse(Files.readString(file));
    change.accept(json);
    json.remove("checksum");
    Map<String, Object> fields = new LinkedHashMap<>();
    json.forEachEntry(
        (name, value) -> fields.put(name, JsonMapper.shared().treeToValue(value, Object.class)));
    SealedJson.of("", 1, fields).write(file);
  }
}
