package org.dmin.ui.replay;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.dmin.search.Request;
import org.dmin.search.replay.Frame;
import org.dmin.search.replay.Recording;
import org.dmin.search.replay.Replay;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/** A replay and the place in it. It is recorded in the background, and can be played meanwhile. */
final class Playback {
  /** At the usual speed a run takes so long, unless it has very few generations. */
  private static final double SECONDS = 12;

  private static final double LEAST_FRAMES_A_SECOND = 3;
  private static final long NANOS_BETWEEN_NEWS = 300_000_000;

  /** A frame of a replay that may still grow. */
  record Place(Replayable run, Replay replay, int index) {
    Frame frame() {
      return replay.frames().get(index);
    }

    boolean atEnd() {
      return index == replay.frames().size() - 1;
    }
  }

  private final Ui ui;
  private final ReadOnlyObjectWrapper<Optional<Place>> place =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);
  private final Clock clock = new Clock();
  private AtomicBoolean recording = new AtomicBoolean();
  private @Nullable Replayable run;
  private boolean active = true;

  /** The generation to show, once it has been recorded. */
  private double wanted;

  /** The part of a frame that play has gone beyond the one on show. */
  private double ahead;

  Playback(Ui ui) {
    this.ui = ui;
    playing.subscribe((_, _) -> clock.follow());
  }

  /** Empty until the first frame is there. */
  ReadOnlyObjectProperty<Optional<Place>> place() {
    return place.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty playing() {
    return playing.getReadOnlyProperty();
  }

  ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
  }

  /** A factor on the usual speed. */
  ObjectProperty<Double> speed() {
    return speed;
  }

  /** Plays a run from its start, or shows its end. */
  void open(Replayable next, boolean play) {
    close();
    run = next;
    wanted = play ? 0 : next.last();
    playing.set(play);
    record();
  }

  void close() {
    recording.set(false);
    run = null;
    playing.set(false);
    problem.set("");
    place.set(Optional.empty());
  }

  /** While no one looks, nothing plays and no core records. */
  void setActive(boolean now) {
    active = now;
    recording.set(false);
    record();
    clock.follow();
  }

  void seek(double generation) {
    playing.set(false);
    wanted = generation;
    place.get().ifPresent(now -> show(now.run(), now.replay()));
  }

  void step(int frames) {
    playing.set(false);
    move(frames);
  }

  /** Play at the end starts again. */
  void togglePlay() {
    if (!playing.get() && place.get().filter(p -> p.atEnd() && p.replay().complete()).isPresent()) {
      seek(0);
    }
    move(0);
    playing.set(!playing.get());
  }

  /** Plays on for so long. */
  void advance(double seconds) {
    place
        .get()
        .ifPresent(
            now -> {
              Replay replay = now.replay();
              int frames =
                  replay.complete()
                      ? replay.frames().size()
                      : Math.min(replay.last(), Recording.MOST_FRAMES);
              ahead += seconds * speed.get() * Math.max(LEAST_FRAMES_A_SECOND, frames / SECONDS);
              int whole = (int) ahead;
              ahead -= whole;
              if (now.atEnd() && replay.complete()) {
                playing.set(false);
              } else if (whole > 0) {
                move(whole);
              }
            });
  }

  private void move(int frames) {
    place
        .get()
        .ifPresent(
            now -> {
              Replay replay = now.replay();
              int index = Math.clamp((long) now.index() + frames, 0, replay.frames().size() - 1);
              wanted = replay.frames().get(index).generation();
              show(now.run(), replay);
            });
  }

  private void show(Replayable shown, Replay replay) {
    int index = replay.indexOf(wanted);
    if (place.get().filter(now -> now.index() == index && now.replay().equals(replay)).isEmpty()) {
      place.set(Optional.of(new Place(shown, replay, index)));
    }
  }

  private void record() {
    Replayable recorded = run;
    if (recorded == null || !active || place.get().filter(p -> p.replay().complete()).isPresent()) {
      return;
    }
    AtomicBoolean mine = new AtomicBoolean(true);
    recording = mine;
    ui.background().execute(() -> record(recorded, mine));
  }

  private void record(Replayable recorded, AtomicBoolean mine) {
    AtomicLong told = new AtomicLong(System.nanoTime());
    try {
      Recording.record(
          recorded.evolution().get(),
          recorded.last(),
          Request.allCores(),
          mine::get,
          grown -> {
            if (grown.ended() || System.nanoTime() - told.get() > NANOS_BETWEEN_NEWS) {
              told.set(System.nanoTime());
              Replay replay = grown.replay();
              tell(mine, () -> show(recorded, replay));
            }
          });
    } catch (RuntimeException | OutOfMemoryError e) {
      tell(
          mine,
          () -> {
            close();
            problem.set(Wording.sentence(Ui.describe(e)));
          });
    }
  }

  private void tell(AtomicBoolean mine, Runnable news) {
    ui.foreground()
        .execute(
            () -> {
              if (mine.get()) {
                news.run();
              }
            });
  }

  private final class Clock extends AnimationTimer {
    /** A stall of the window skips no more of the run than this. */
    private static final double LONGEST_TICK = 0.2;

    private long before;

    void follow() {
      before = System.nanoTime();
      if (playing.get() && active) {
        start();
      } else {
        stop();
      }
    }

    @Override
    public void handle(long unused) {
      long now = System.nanoTime();
      advance(Math.min(LONGEST_TICK, (now - before) / 1e9));
      before = now;
    }
  }
}
