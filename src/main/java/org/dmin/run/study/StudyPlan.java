package org.dmin.run.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.dmin.code.BadInputException;
import org.dmin.run.Curves;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;

/**
 * A study's runs, numbered from 0. The seed changes slowest, so that a table fills in evenly and a
 * stopped study is a smaller one.
 */
public final class StudyPlan {
  private final Study study;
  private final List<Setting> settings;

  /**
   * Checks the study as a whole. A setting that fits none of the codes is refused; where it fits
   * only some, the other runs fail.
   */
  public StudyPlan(Study study) {
    this.study = study;
    settings = Setting.allOf(study);
    Set<String> names = new HashSet<>();
    for (StudyCode code : study.codes()) {
      if (!names.add(code.name())) {
        throw new BadInputException("codes: " + code.name() + " is listed twice");
      }
    }
    for (int setting = 0; setting < settings.size(); setting++) {
      requireFit(setting);
    }
  }

  public Study study() {
    return study;
  }

  public List<Setting> settings() {
    return settings;
  }

  /** The number of runs. */
  public int size() {
    return cells() * study.seeds().count();
  }

  /** "360 runs: 6 codes × 3 settings × 20 seeds". */
  public String describe() {
    return count(size(), "run")
        + ": "
        + count(study.codes().size(), "code")
        + " × "
        + count(settings.size(), "setting")
        + " × "
        + count(study.seeds().count(), "seed");
  }

  /**
   * Whether this is an earlier plan again, with as many seeds or more, so that its runs keep their
   * numbers.
   */
  public boolean continues(StudyPlan earlier) {
    Study other = earlier.study;
    return settings.equals(earlier.settings)
        && study.codes().equals(other.codes())
        && study.limits().equals(other.limits())
        && study.seeds().first() == other.seeds().first()
        && study.seeds().count() >= other.seeds().count();
  }

  /** The index of a run's code in the study. */
  public int codeOf(int run) {
    return run % cells() / settings.size();
  }

  /** The index of a run's setting in {@link #settings}. */
  public int settingOf(int run) {
    return run % settings.size();
  }

  public long seedOf(int run) {
    return study.seeds().first() + run / cells();
  }

  /** What a run does; a {@link BadInputException} where its setting does not fit its code. */
  public Request request(int run) {
    Setting setting = settings.get(settingOf(Objects.checkIndex(run, size())));
    return Request.of(study.codes().get(codeOf(run)).code(), setting.method(), setting.parameters())
        .withSeed(seedOf(run))
        .withLimits(study.limits());
  }

  /**
   * Makes one run alone, on the calling thread and {@code threads − 1} more. A run that the control
   * stopped gives nothing, since it would count against its setting.
   */
  public Optional<StudyRun> run(int run, int threads, Control control, RunListener listener) {
    Objects.checkIndex(run, size());
    Recorder recorder = new Recorder();
    Request request;
    Result result;
    try {
      request = request(run).withThreads(threads);
      result = request.run(control, recorder);
    } catch (CancellationException e) {
      return Optional.empty();
    } catch (BadInputException e) {
      return failed(run, String.valueOf(e.getMessage()), listener);
    } catch (RuntimeException | OutOfMemoryError e) {
      return failed(
          run, e instanceof OutOfMemoryError ? "out of memory" : "internal error: " + e, listener);
    }
    if (result.stopReason() == StopReason.STOPPED) {
      return Optional.empty();
    }
    Curves curves = recorder.curves();
    listener.finished(run, request, result, curves);
    return Optional.of(StudyRun.Finished.of(run, result, curves));
  }

  /** The number of pairs of a code and a setting. Run i belongs to cell i mod this. */
  int cells() {
    return study.codes().size() * settings.size();
  }

  /** The number of the first run of a code and a setting. */
  public int cell(int code, int setting) {
    return code * settings.size() + setting;
  }

  /** "1 run", "1,200 runs". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  private static Optional<StudyRun> failed(int run, String reason, RunListener listener) {
    StudyRun.Failed failed = new StudyRun.Failed(run, reason);
    listener.failed(failed);
    return Optional.of(failed);
  }

  private void requireFit(int setting) {
    List<String> reasons = new ArrayList<>();
    for (int code = 0; code < study.codes().size(); code++) {
      try {
        request(cell(code, setting));
        return;
      } catch (BadInputException e) {
        reasons.add(String.valueOf(e.getMessage()));
      }
    }
    throw new BadInputException(
        "methods, setting " + settings.get(setting).label() + ": " + reasons.getFirst());
  }
}
