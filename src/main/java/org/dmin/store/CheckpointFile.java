package org.dmin.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.run.AtomicFile;
import org.dmin.run.study.StoredCode;
import org.dmin.search.Checkpoint;
import org.dmin.search.Request;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.Question;
import org.dmin.search.exact.SavedProof;
import org.dmin.search.exact.engine.Stored;
import org.jspecify.annotations.Nullable;

/** The checkpoint of one proof in one file, which is replaced atomically. */
public final class CheckpointFile implements Checkpoint {
  static final String FOLDER = "checkpoints";
  static final String SUFFIX = ".checkpoint";

  /** A proof that is stopped sooner leaves nothing in the data folder. */
  private static final double WORTH_KEEPING_SECONDS = 1;

  private final Path path;
  private final LinearCode code;
  private final Question question;
  private final boolean automatic;
  private Runnable onFirstSave = () -> {};
  private @Nullable String codeText;

  CheckpointFile(Path path, LinearCode code, Question question, boolean automatic) {
    this.path = path;
    this.code = code;
    this.question = question;
    this.automatic = automatic;
  }

  /**
   * A file that the user names. It stays when the proof ends, and then gives the answer at once.
   */
  public static CheckpointFile at(Path path, Request request) {
    AtomicFile.checkWritable(path);
    return new CheckpointFile(path, request.code(), question(request), false);
  }

  /**
   * The file for this code and question in the data folder, so that the same request goes on where
   * it stopped. It is deleted when the proof ends. For {@code exact} and {@code auto}; other
   * methods ignore it.
   */
  public static CheckpointFile automatic(Request request) {
    return automatic(DataFolder.path().resolve(FOLDER), request);
  }

  /** The same in another folder. */
  public static CheckpointFile automatic(Path folder, Request request) {
    Question question = question(request);
    String name =
        Stored.key(request.code()).substring(0, 24)
            + (question.count()
                ? "-count"
                : question.atLeast() > 0 ? "-at-least-" + question.atLeast() : "");
    return new CheckpointFile(folder.resolve(name + SUFFIX), request.code(), question, true);
  }

  public Path path() {
    return path;
  }

  /** Has an action run, on a thread of the proof, once this has first written its file. */
  public void onFirstSave(Runnable action) {
    onFirstSave = action;
  }

  @Override
  public Optional<Map<String, Object>> load() {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    CheckpointFormat saved = CheckpointFormat.read(path);
    if (!SavedProof.isOf(code, saved.state())) {
      throw new BadInputException(
          "the checkpoint "
              + path
              + " belongs to another code: "
              + saved.name()
              + " ["
              + saved.n()
              + ", "
              + saved.k()
              + "], not "
              + code);
    }
    Question asked = SavedProof.read(saved.state()).question();
    if (!asked.equals(question)) {
      throw new BadInputException(
          "the checkpoint "
              + path
              + " is of a run that asks "
              + asked.describe()
              + ", but this one asks "
              + question.describe());
    }
    return Optional.of(saved.state());
  }

  @Override
  public void save(Map<String, Object> state) {
    if (automatic) {
      SavedProof proof = SavedProof.read(state);
      if (proof.finished() || proof.seconds() < WORTH_KEEPING_SECONDS) {
        return;
      }
      DataFolder.create(Objects.requireNonNull(path.toAbsolutePath().getParent()));
    }
    if (codeText == null) {
      codeText = StoredCode.text(code);
    }
    CheckpointFormat.write(path, code, codeText, state);
    onFirstSave.run();
    onFirstSave = () -> {};
  }

  @Override
  public void finished() {
    if (automatic) {
      delete(path);
    }
  }

  static void delete(Path path) {
    try {
      if (Files.exists(path)) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot delete " + path + ": " + AtomicFile.cause(e), e);
    }
  }

  private static Question question(Request request) {
    return request.method() instanceof Exact
        ? Exact.question(request.settings())
        : Question.DISTANCE;
  }
}
