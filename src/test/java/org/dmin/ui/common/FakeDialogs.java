package org.dmin.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import javafx.beans.property.SimpleObjectProperty;

/** Answers questions as a test has arranged, and records what the user would have been told. */
public final class FakeDialogs implements Dialogs {
  public final List<String> errors = new CopyOnWriteArrayList<>();
  public final List<String> messages = new CopyOnWriteArrayList<>();
  public final List<String> questions = new CopyOnWriteArrayList<>();

  /** The answer to every request for a file or folder; null cancels. */
  public volatile Path path;

  /** What to tick in a list; null leaves it as offered. */
  public volatile List<String> ticks;

  public volatile String text;
  public volatile boolean agrees = true;

  /** A context that does all work at once on the calling thread. */
  public Ui direct() {
    return new Ui(this, new SimpleObjectProperty<>(Theme.LIGHT), Runnable::run, Runnable::run);
  }

  @Override
  public Optional<Path> saveFile(String title, String suggestedName) {
    return Optional.ofNullable(path);
  }

  @Override
  public Optional<Path> openFile(String title) {
    return Optional.ofNullable(path);
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    return Optional.ofNullable(path);
  }

  @Override
  public boolean confirm(String title, String question, String action) {
    questions.add(question);
    return agrees;
  }

  @Override
  public Optional<String> askText(String title, String prompt, String initial) {
    return Optional.ofNullable(text);
  }

  @Override
  public Optional<List<String>> tick(
      String title, String action, List<String> options, Predicate<String> ticked) {
    return Optional.of(options.stream().filter(ticks == null ? ticked : ticks::contains).toList());
  }

  @Override
  public void error(String title, String message) {
    errors.add(message);
  }

  @Override
  public void inform(String message) {
    messages.add(message);
  }
}
