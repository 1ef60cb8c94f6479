package org.dmin.run.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.dmin.code.BadInputException;
import org.dmin.run.SealedJson;
import tools.jackson.databind.JsonNode;

/**
 * What a task has done, as its checkpoint or its result file holds it.
 *
 * @param coreSeconds the time it has taken, times its threads
 */
record Share<S>(int task, S state, double coreSeconds) {
  private static final String FORMAT = "dmin cluster share";
  private static final int VERSION = 1;

  /** A sound file that belongs to another plan. */
  static final class ForeignException extends BadInputException {
    private static final long serialVersionUID = 1;

    ForeignException() {
      super("it belongs to another plan");
    }
  }

  /** Reads and checks a file; a refusal gives the cause without the file's name. */
  static <S> Share<S> read(Path file, ClusterPlan plan, Work<S> work) throws IOException {
    JsonNode json = SealedJson.read(file, FORMAT, VERSION).json();
    return SealedJson.interpret(
        () -> {
          if (!json.required("plan").stringValue().equals(plan.id())) {
            throw new ForeignException();
          }
          int task = Objects.checkIndex(json.required("task").intValue(), plan.tasks());
          return new Share<>(
              task, work.read(task, json), json.required("coreSeconds").doubleValue());
        });
  }

  void write(Path file, ClusterPlan plan, Work<S> work) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("plan", plan.id());
    fields.put("task", task);
    fields.put("coreSeconds", coreSeconds);
    fields.putAll(work.fields(state));
    ClusterFolder.makeFolder(Objects.requireNonNull(file.getParent()));
    SealedJson.of(FORMAT, VERSION, fields).write(file);
  }
}
