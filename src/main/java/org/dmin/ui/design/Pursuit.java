package org.dmin.ui.design;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.dmin.code.BadInputException;
import org.dmin.search.Control;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/**
 * One long computation at a time, in the background. It leaves its news for {@link #poll}, so that
 * it never floods the window.
 *
 * @param <N> its news
 */
final class Pursuit<N> {
  private static final Duration CLOSING_PATIENCE = Duration.ofSeconds(5);

  final BooleanProperty running = new SimpleBooleanProperty();
  final BooleanProperty paused = new SimpleBooleanProperty();

  /** Why the latest one did not start, or failed. */
  final StringProperty problem = new SimpleStringProperty("");

  private final Ui ui;
  private final Consumer<N> show;
  private final AtomicReference<@Nullable N> news = new AtomicReference<>();
  private Control control = new Control();
  private CountDownLatch ended = new CountDownLatch(0);

  Pursuit(Ui ui, Consumer<N> show) {
    this.ui = ui;
    this.show = show;
  }

  /** Reads the form and starts; a slip in the form becomes the {@link #problem}. */
  void attempt(Runnable starting) {
    if (!running.get()) {
      problem.set("");
      try {
        starting.run();
      } catch (BadInputException e) {
        problem.set(Wording.sentence(Ui.describe(e)));
      }
    }
  }

  <R> void start(BiFunction<Control, Consumer<N>, R> work, Consumer<R> done) {
    Control mine = new Control();
    CountDownLatch latch = new CountDownLatch(1);
    control = mine;
    ended = latch;
    running.set(true);
    ui.background()
        .execute(
            () -> {
              try {
                R result = work.apply(mine, news::set);
                finish(() -> done.accept(result));
              } catch (CancellationException _) {
                finish(() -> {});
              } catch (RuntimeException | OutOfMemoryError e) {
                finish(() -> problem.set(Wording.sentence(Ui.describe(e))));
              } finally {
                latch.countDown();
              }
            });
  }

  void poll() {
    N latest = news.getAndSet(null);
    if (latest != null) {
      show.accept(latest);
    }
  }

  void togglePause() {
    paused.set(!paused.get());
    if (paused.get()) {
      control.pause();
    } else {
      control.resume();
    }
  }

  void stop() {
    control.stop();
  }

  /** Stops, and waits until the work has saved what it has. */
  void close() {
    stop();
    try {
      var _ = ended.await(CLOSING_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void finish(Runnable then) {
    ui.foreground()
        .execute(
            () -> {
              poll();
              running.set(false);
              paused.set(false);
              then.run();
            });
  }
}
