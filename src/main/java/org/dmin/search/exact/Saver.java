package org.dmin.search.exact;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dmin.code.BadInputException;
import org.dmin.search.Checkpoint;
import org.dmin.search.Search;
import org.dmin.search.exact.engine.Stored;
import org.jspecify.annotations.Nullable;

/** Keeps a proof's state in its checkpoint: every few seconds, and at the end. */
final class Saver {
  private static final double INTERVAL = 3;

  /** Saving may take one part in so many of the time. */
  private static final double RESTRAINT = 20;

  private final Search search;
  private final Question question;
  private final @Nullable Checkpoint checkpoint;
  private final Supplier<Stored> progress;
  private double due = INTERVAL;
  private double earlierSeconds;
  private boolean failed;

  Saver(
      Search search,
      Question question,
      @Nullable Checkpoint checkpoint,
      Supplier<Stored> progress) {
    this.search = search;
    this.question = question;
    this.checkpoint = checkpoint;
    this.progress = progress;
  }

  /** The state of an earlier run, if there is one; its word goes to the search. */
  Optional<Stored> load() {
    return Optional.ofNullable(checkpoint).flatMap(Checkpoint::load).map(this::accept);
  }

  void saveIfDue() {
    double start = search.seconds();
    if (start >= due) {
      save(false);
      due = search.seconds() + Math.max(INTERVAL, RESTRAINT * (search.seconds() - start));
    }
  }

  /** A failure to save is noted once, and does not end the proof. */
  void save(boolean finished) {
    if (checkpoint == null) {
      return;
    }
    Stored stored =
        question
            .addTo(progress.get(), search.code())
            .with("finished", finished)
            .with("milliseconds", Math.round(1e3 * (earlierSeconds + search.seconds())))
            .with("lower", search.lower())
            .with("word", search.best().orElseThrow().positions());
    try {
      checkpoint.save(stored.values());
      if (finished) {
        checkpoint.finished();
      }
    } catch (BadInputException e) {
      if (!failed) {
        search.note("The checkpoint was not kept up to date: " + e.getMessage() + ".");
      }
      failed = true;
    }
  }

  private Stored accept(Map<String, Object> state) {
    Stored stored = new Stored(state);
    Question asked = Question.in(stored, search.code());
    if (!asked.equals(question)) {
      throw new BadInputException(
          "the saved proof asks " + asked.describe() + ", not " + question.describe());
    }
    earlierSeconds = SavedProof.read(state).seconds();
    search.offer(stored.word("word", search.code()), "checkpoint");
    return stored;
  }
}
