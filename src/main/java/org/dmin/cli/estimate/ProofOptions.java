package org.dmin.cli.estimate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dmin.cli.common.Console;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.Times;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.SavedProof;
import org.dmin.store.CheckpointFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a proof. */
final class ProofOptions {
  @Option(
      names = "--at-least",
      paramLabel = "W",
      description = "Only decide whether d ≥ W, by a proof or a lighter word (method exact).")
  private @Nullable Integer atLeast;

  @Option(
      names = "--count",
      description = "Count the words of minimum weight exactly (method exact).")
  private boolean count;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description =
          "Keep the proof's progress in FILE, and resume from it if it exists (method exact;"
              + " default: a file in the data folder).")
  private @Nullable Path checkpoint;

  /** The method to use where none is named. */
  String defaultMethod() {
    return firstGiven().isPresent() ? Exact.NAME : "auto";
  }

  /** The method's parameters that these options set. */
  Map<String, String> parameters(Method method) {
    if (!(method instanceof Exact) && firstGiven().isPresent()) {
      throw new BadInputException(
          firstGiven().get() + " needs the method exact, not " + method.name());
    }
    Map<String, String> parameters = new HashMap<>();
    if (atLeast != null) {
      if (atLeast < 1 || atLeast > LinearCode.MAX_LENGTH) {
        throw new BadInputException(
            "--at-least must be from 1 to " + LinearCode.MAX_LENGTH + ", not " + atLeast);
      }
      parameters.put(Exact.AT_LEAST, atLeast.toString());
    }
    if (count) {
      parameters.put(Exact.COUNT, "true");
    }
    return parameters;
  }

  /** The request with its checkpoint, as one of so many codes. */
  Request prepare(Request request, int codes, Console console) {
    if (!(request.method() instanceof Exact)) {
      return request;
    }
    if (checkpoint != null && codes > 1) {
      throw new BadInputException(
          "--checkpoint holds the proof of one code, but " + codes + " are given");
    }
    String name = request.code().name();
    CheckpointFile file =
        checkpoint != null
            ? CheckpointFile.at(checkpoint, request)
            : CheckpointFile.automatic(request);
    Optional<SavedProof> saved = file.load().map(SavedProof::read);
    saved.ifPresent(
        proof ->
            console.note(
                name
                    + ": resuming from "
                    + file.path()
                    + " at "
                    + Result.interval(proof.lower(), proof.upper())
                    + ", after "
                    + Times.describe(proof.seconds())
                    + "; delete that file to start again"));
    if (checkpoint == null && saved.isEmpty()) {
      file.onFirstSave(
          () -> {
            console.progress("");
            console.note(
                name
                    + ": progress is kept in "
                    + file.path()
                    + "; after a stop, run the same command again to resume");
          });
    }
    return request.withCheckpoint(file);
  }

  private Optional<String> firstGiven() {
    return Optional.ofNullable(
        atLeast != null
            ? "--at-least"
            : count ? "--count" : checkpoint != null ? "--checkpoint" : null);
  }
}
