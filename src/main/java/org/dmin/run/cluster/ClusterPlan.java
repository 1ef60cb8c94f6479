package org.dmin.run.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.run.SealedJson;
import org.dmin.run.StoredJson;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyCode;
import org.dmin.run.study.StudyFile;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.Sweep;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.exact.CssPlan;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.Exhaustive;
import org.dmin.search.exact.ProofPlan;
import org.dmin.search.exact.VersionOne;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A proof, a long search or a study, cut into numbered tasks. It holds its codes, and the same
 * input gives the same plan on every machine.
 */
public final class ClusterPlan {
  public static final int MAX_TASKS = 100_000;
  private static final String FORMAT = "dmin cluster plan";
  private static final int VERSION = 2;

  /** What a plan shares out. */
  public enum Kind {
    PROOF,
    SEARCH,
    STUDY
  }

  private final SealedJson file;
  private final Kind kind;
  private final int tasks;
  private final String title;
  private final Work<?> work;

  /** A new plan is read from its own text too, so that it is just what the tasks will see. */
  private ClusterPlan(SealedJson file) {
    this.file = file;
    JsonNode json = file.json();
    kind = Kind.valueOf(json.required("kind").stringValue().toUpperCase(Locale.ROOT));
    tasks = checkTasks(json.required("tasks").intValue());
    Study study = studyIn(json);
    if (!fingerprints(study, file.version())
        .equals(StoredJson.list(json.required("fingerprints"), JsonNode::stringValue))) {
      throw new BadInputException(
          "its codes are not those that this dmin builds under their names");
    }
    title = study.title();
    StudyPlan runs = new StudyPlan(study);
    work =
        switch (kind) {
          case PROOF -> proofWork(runs.request(0));
          case SEARCH -> new SearchWork(runs);
          case STUDY -> new StudyWork(runs, tasks);
        };
  }

  /**
   * A proof for the method exact, which first searches for some seconds; a long search for any
   * other.
   */
  public static ClusterPlan of(Request request, int tasks, Control control) {
    checkTasks(tasks);
    if (request.method() instanceof Exhaustive) {
      throw new BadInputException(
          "every task would repeat the same work with the method "
              + request.method().name()
              + "; use exact for a proof");
    }
    if (!(request.method() instanceof Exact)) {
      String title = "Search of " + request.code().name() + " by " + request.method().name();
      return seal(Kind.SEARCH, asStudy(title, request, tasks), tasks, Map.of());
    }
    Map<String, Object> proof =
        request.code().css().isPresent()
            ? CssPlan.of(request, control).stored()
            : Exact.plan(request, control).stored();
    Study study = asStudy("Proof for " + request.code().name(), request.withLimits(Limits.NONE), 1);
    return seal(Kind.PROOF, study, tasks, Map.of("proof", proof));
  }

  public static ClusterPlan of(Study study, int tasks) {
    int runs = new StudyPlan(study).size();
    if (checkTasks(tasks) > runs) {
      throw new BadInputException(
          "the study has "
              + Cost.count(runs, "run")
              + ", too few for "
              + Cost.count(tasks, "task"));
    }
    return seal(Kind.STUDY, study.selfContained(), tasks, Map.of());
  }

  /** This proof in another number of tasks, without a new search. */
  public ClusterPlan proofIn(int otherTasks) {
    JsonNode json = file.json();
    return seal(
        Kind.PROOF,
        studyIn(json),
        checkTasks(otherTasks),
        Map.of(
            "proof",
            file.version() > 1
                ? file.object("proof")
                : proof(studyIn(json).codes().getFirst().code()).stored()));
  }

  static ClusterPlan read(Path path) throws IOException {
    SealedJson file = SealedJson.read(path, FORMAT, VERSION);
    return SealedJson.interpret(() -> new ClusterPlan(file));
  }

  public Kind kind() {
    return kind;
  }

  public int tasks() {
    return tasks;
  }

  /** "Proof for qr:191", or a study's title. */
  public String title() {
    return title;
  }

  /** The forecast. It may take a few seconds, to measure this machine. */
  public Cost cost(Control control) {
    return work.cost(control);
  }

  /** What ties a share to this plan. */
  String id() {
    return file.checksum();
  }

  Work<?> work() {
    return work;
  }

  void write(Path path) {
    file.write(path);
  }

  private Work<?> proofWork(Request request) {
    return request
        .code()
        .css()
        .<Work<?>>map(
            css -> new CssProofWork(request, CssPlan.read(css, file.object("proof")), tasks))
        .orElseGet(() -> new ProofWork(request, proof(request.code()), tasks));
  }

  private ProofPlan proof(LinearCode code) {
    if (file.version() > 1) {
      return ProofPlan.read(code, file.object("proof"));
    }
    List<String> lines = StoredJson.list(file.json().required("proof"), JsonNode::stringValue);
    return VersionOne.plan(code, String.join("\n", lines));
  }

  private static Study studyIn(JsonNode json) {
    return StudyFile.parse(json.required("study").toString(), Path.of(""), "");
  }

  private static int checkTasks(int tasks) {
    if (tasks < 1 || tasks > MAX_TASKS) {
      throw new BadInputException(
          "the number of tasks must be from 1 to " + MAX_TASKS + ", not " + tasks);
    }
    return tasks;
  }

  private static Study asStudy(String title, Request request, int seeds) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    request.settings().texts().forEach((name, text) -> parameters.put(name, List.of(text)));
    return new Study(
        title,
        List.of(StudyCode.of(request.code())),
        List.of(new Sweep(request.method(), parameters)),
        new Study.Seeds(request.seed(), seeds),
        request.limits(),
        0);
  }

  private static ClusterPlan seal(Kind kind, Study study, int tasks, Map<String, Object> more) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", kind.name().toLowerCase(Locale.ROOT));
    fields.put("tasks", tasks);
    fields.put(
        "study", JsonMapper.shared().readValue(StudyFile.text(study, Path.of("")), Object.class));
    fields.put("fingerprints", fingerprints(study, VERSION));
    fields.putAll(more);
    return new ClusterPlan(SealedJson.of(FORMAT, VERSION, fields));
  }

  private static List<String> fingerprints(Study study, int version) {
    return study.codes().stream()
        .map(StudyCode::code)
        .map(code -> version == 1 ? code.fingerprint() : code.digest())
        .toList();
  }
}
