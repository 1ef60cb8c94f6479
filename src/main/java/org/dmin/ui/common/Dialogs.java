package org.dmin.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The questions that a view-model may ask of the user; tests answer them without a window. */
public interface Dialogs {
  /** A file to write; the suggested name's extension is the file type. Empty if cancelled. */
  Optional<Path> saveFile(String title, String suggestedName);

  Optional<Path> openFile(String title);

  Optional<Path> chooseFolder(String title);

  /** Whether the user pressed the button named {@code action} rather than Cancel. */
  boolean confirm(String title, String question, String action);

  /** A line of text; empty if cancelled. */
  Optional<String> askText(String title, String prompt, String initial);

  /**
   * Those of the options that the user leaves ticked, one or more and in order; empty if cancelled.
   */
  Optional<List<String>> tick(
      String title, String action, List<String> options, Predicate<String> ticked);

  void error(String title, String message);

  /** Says in passing that something went well. */
  void inform(String message);
}
