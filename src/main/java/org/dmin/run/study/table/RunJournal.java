package org.dmin.run.study.table;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.dmin.run.AtomicFile;
import org.dmin.run.Csv;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyRun;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a study's CSV, written beside it as the runs end. The CSV itself is written whole at
 * the end, so this is what a killed study leaves.
 */
public final class RunJournal {
  private final RunRows rows;
  private final Consumer<String> onProblem;
  private Path file;
  private @Nullable Writer out;

  /**
   * Starts {@code target.partial}, or {@code target.partial-2} and so on where an earlier study has
   * left one. A failure is told once, and does not stop the study.
   */
  public RunJournal(Path target, StudyPlan plan, Consumer<String> onProblem) {
    rows = new RunRows(plan);
    this.onProblem = onProblem;
    file = target.resolveSibling(target.getFileName() + ".partial");
    for (int number = 2; Files.exists(file); number++) {
      file = target.resolveSibling(target.getFileName() + ".partial-" + number);
    }
    try {
      out = Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      giveUp(e);
    }
    write(rows.header());
  }

  /** Any thread may call it. When it returns, the row has left this process. */
  public void add(StudyRun run) {
    write(rows.of(run));
  }

  /** Ends the journal, and deletes it if its rows are safe in the CSV. */
  public synchronized void finish(boolean superseded) {
    try {
      if (out != null) {
        out.close();
        out = null;
        if (superseded) {
          Files.deleteIfExists(file);
        } else {
          onProblem.accept("the runs are in " + file);
        }
      }
    } catch (IOException e) {
      onProblem.accept("cannot remove " + file + ": " + AtomicFile.cause(e));
    }
  }

  private synchronized void write(List<?> row) {
    try {
      if (out != null) {
        Csv.writeRow(out, row);
        out.flush();
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  private void giveUp(IOException e) {
    out = null;
    onProblem.accept(
        "cannot write "
            + file
            + ": "
            + AtomicFile.cause(e)
            + "; the runs are only in memory until the study ends");
  }
}
