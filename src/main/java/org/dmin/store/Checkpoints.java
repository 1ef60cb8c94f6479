package org.dmin.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.run.AtomicFile;
import org.dmin.search.Request;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.Question;
import org.dmin.search.exact.SavedProof;

/** The unfinished proofs in the data folder. */
public final class Checkpoints {
  private Checkpoints() {}

  /** A proof that can go on, with the name and size of its code and the time of its last save. */
  public record Unfinished(Path path, String code, int n, int k, SavedProof proof, Instant saved) {
    /** The run that goes on with it, on all cores. The code comes from the checkpoint itself. */
    public Request request() {
      LinearCode stored = CheckpointFormat.read(path).code().get();
      Question question = proof.question();
      return Request.of(
              stored,
              new Exact(),
              Map.of(
                  Exact.AT_LEAST,
                  Integer.toString(question.atLeast()),
                  Exact.COUNT,
                  Boolean.toString(question.count())))
          .withCheckpoint(new CheckpointFile(path, stored, question, true));
    }

    /** Deletes the checkpoint. */
    public void discard() {
      CheckpointFile.delete(path);
    }
  }

  /** The latest first. A file that cannot be trusted is left alone, and reported in a sentence. */
  public static List<Unfinished> unfinished(Consumer<String> problems) {
    return unfinished(DataFolder.path().resolve(CheckpointFile.FOLDER), problems);
  }

  /** The same for another folder. */
  public static List<Unfinished> unfinished(Path folder, Consumer<String> problems) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(path -> path.toString().endsWith(CheckpointFile.SUFFIX))
          .flatMap(path -> read(path, problems).stream())
          .filter(entry -> !entry.proof().finished())
          .sorted(Comparator.comparing(Unfinished::saved).reversed())
          .toList();
    } catch (IOException e) {
      problems.accept("cannot list " + folder + ": " + AtomicFile.cause(e));
      return List.of();
    }
  }

  private static Optional<Unfinished> read(Path path, Consumer<String> problems) {
    try {
      CheckpointFormat saved = CheckpointFormat.read(path);
      return Optional.of(
          new Unfinished(
              path,
              saved.name(),
              saved.n(),
              saved.k(),
              SavedProof.read(saved.state()),
              Files.getLastModifiedTime(path).toInstant()));
    } catch (BadInputException e) {
      problems.accept(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      problems.accept("cannot read " + path + ": " + AtomicFile.cause(e));
    }
    return Optional.empty();
  }
}
