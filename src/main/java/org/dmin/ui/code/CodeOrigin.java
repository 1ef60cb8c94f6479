package org.dmin.ui.code;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.Samples;
import org.dmin.store.History;
import org.dmin.store.RunRow;
import org.dmin.ui.importing.Imported;

/** Where a code came from, so that a command line can name it again. */
public final class CodeOrigin {
  private static final String KEY = "origin.";

  /** No path holds this character. */
  private static final String SEPARATOR = "\0";

  private CodeOrigin() {}

  /** Whether the name alone gives the code: a spec or a sample. */
  static boolean isBuiltIn(String name) {
    return CodeSpec.isSpec(name)
        || Samples.list().stream().anyMatch(sample -> sample.source().equals(name));
  }

  static void remember(History history, Imported imported) {
    Path file = imported.file();
    if (file != null) {
      List<String> arguments = new ArrayList<>(List.of(file.toAbsolutePath().toString()));
      arguments.addAll(imported.options().toArguments());
      history
          .preferences()
          .put(KEY + imported.code().fingerprint(), String.join(SEPARATOR, arguments));
    }
  }

  /** The arguments that open a saved run's code; empty where only the history has its matrix. */
  public static Optional<List<String>> arguments(History history, RunRow run) {
    return isBuiltIn(run.code())
        ? Optional.of(List.of(run.code()))
        : history
            .preferences()
            .get(KEY + run.fingerprint())
            .map(text -> List.of(text.split(SEPARATOR, -1)))
            .filter(arguments -> new File(arguments.getFirst()).exists());
  }
}
