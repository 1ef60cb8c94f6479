package org.dmin.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Curves;
import org.dmin.run.Methods;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void chooseAnAwkwardFolder() {
    folder = temporary.resolve("my data?mode=ro#%41'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bch:63,30", "hamming:7", "random:130,20,3", "rm:3,3", "rm:2,6"})
  void aRunComesBackWholeAfterARestart(String spec) {
    Runs run = Runs.of(Runs.request(spec, -7).withLimits(new Limits(Duration.ofMinutes(2), 1)));
    RunRow row;
    try (History history = History.open(folder)) {
      row = run.saveIn(history);
    }
    try (History history = History.open(folder)) {
      assertThat(history.problem()).isEmpty();
      assertThat(history.rows()).containsExactly(row);
      SavedRun saved = history.load(row.id());
      assertThat(saved.result()).isEqualTo(run.result());
      assertThat(saved.curves()).isEqualTo(run.curves());
      assertThat(saved.code().generator()).isEqualTo(run.request().code().generator());
      assertThat(saved.request().limits()).isEqualTo(run.request().limits());
      assertThat(saved.request().run().codeword()).isEqualTo(run.result().codeword());
      assertThat(history.result(row.id())).isEqualTo(run.result().withoutWords());
    }
    assertThat(folder.resolve(History.FILE_NAME)).isNotEmptyFile();
  }

  @Test
  void everyKindOfCurveAndDetailSurvives() {
    Runs run = Runs.of("golay:23", 1);
    Curves curves =
        new Curves(
            List.of(new Curves.Bound(0.25, 5, 7, "é \"stage\"")),
            List.of(new Event.Generation(0, 7, 9.5, 23, Double.NaN)),
            new TreeMap<>(Map.of(7, 3)),
            List.of(new Event.Step(1L << 40, 8, 7)),
            List.of(new Curves.Decoding(1.5, 7, 1L << 33)),
            List.of(new Event.Pace(3, 1L << 41, 0.5)),
            List.of(
                new Event.Landmark(Event.Landmark.Kind.LIGHTEST_PASSED_OVER, 1L << 40, 5, 2.5, 7)));
    Result.Details details =
        new Result.Details(
            List.of(run.result().codeword()),
            new TreeMap<>(Map.of(7, BigInteger.TWO.pow(90))),
            Map.of("chance", 1e-30, "count", 4L),
            List.of("A note."));
    try (History history = History.inMemory()) {
      Result result = run.saveIn(history).result(run.result().codeword(), details);
      SavedRun saved = history.load(history.save(run.request(), result, curves).id());
      assertThat(saved.curves()).isEqualTo(curves);
      assertThat(saved.result()).isEqualTo(result);
    }
  }

  @Test
  void theBestIntervalJoinsRunsOnTheSameCodeUnderAnyName() {
    LinearCode code = CodeSpec.parse("random:40,12,1");
    Runs weak = Runs.of("random:40,12,1", 1);
    Runs proof =
        Runs.of(Request.of(code.named("from a file"), Methods.named("exhaustive"), Map.of()));
    try (History history = History.inMemory()) {
      assertThat(history.best(code)).isEmpty();
      weak.saveIn(history);
      long id = proof.saveIn(history).id();
      Runs.of("hamming:3", 1).saveIn(history);
      BestInterval best = history.best(code).orElseThrow();
      assertThat(best.lower()).isEqualTo(proof.result().lower());
      assertThat(best.upper()).isEqualTo(proof.result().upper());
      assertThat(best.runs()).isEqualTo(2);
      history.delete(List.of(id));
      assertThat(history.best(code))
          .contains(new BestInterval(weak.result().lower(), weak.result().codeword(), 1));
    }
  }

  @Test
  void labelsStayTextAndDeletionCanBeUndoneUntilThePurge() {
    String label = "'); DROP TABLE run; --";
    try (History history = History.open(folder)) {
      RunRow first = Runs.of("golay:23", 1).saveIn(history);
      RunRow second = Runs.of("golay:24", 2).saveIn(history);
      history.label(List.of(first.id()), label);
      history.delete(List.of(first.id()));
      assertThat(history.rows()).containsExactly(second);
      history.restore(history.lastDeleted());
      assertThat(history.rows()).containsExactly(first.withLabel(label), second);
      history.delete(List.of(second.id()));
      history.purge(Instant.now().plusSeconds(1));
      history.restore(List.of(second.id()));
      assertThat(history.rows()).hasSize(1);
      assertThat(Runs.of("golay:24", 2).saveIn(history).id()).isGreaterThan(second.id());
    }
  }

  @Test
  void codesPresetsAndPreferencesLast() {
    LinearCode code = CodeSpec.parse("qr:47").named("mine.txt");
    Presets.Preset preset = new Presets.Preset("ga-b", "small", Map.of("population", "20"));
    try (History history = History.open(folder)) {
      history.ownCodes().add(code.named("old name"));
      history.ownCodes().add(code);
      history.presets().save(preset);
      history.preferences().put("theme", "light");
      history.preferences().put("theme", "dark");
    }
    try (History history = History.open(folder)) {
      assertThat(history.ownCodes().list())
          .extracting(OwnCodes.Entry::name)
          .containsExactly("mine.txt");
      OwnCodes.Entry entry = history.ownCodes().list().getFirst();
      assertThat(history.ownCodes().load(entry).generator()).isEqualTo(code.generator());
      assertThat(history.presets().list("ga-b")).containsExactly(preset);
      assertThat(history.presets().list("mim")).isEmpty();
      assertThat(history.preferences().get("theme")).contains("dark");
      history.ownCodes().remove(entry);
      history.presets().delete("ga-b", "small");
      assertThat(history.ownCodes().list()).isEmpty();
      assertThat(history.presets().list("ga-b")).isEmpty();
    }
  }

  @Test
  void aRunUnderWayIsListedOnlyOnceItEnds() {
    Request request = Runs.request("bch:63,30", 1);
    Recorder recorder = new Recorder();
    try (History history = History.open(folder);
        History other = History.open(folder);
        LiveRun live = history.begin(request, recorder)) {
      Result result = request.run(new Control(), recorder.andThen(live));
      live.saveBestSoFar();
      assertThat(other.rows()).isEmpty();
      assertThat(other.best(request.code()).orElseThrow().codeword()).isEqualTo(result.codeword());
      RunRow row = live.finish(result, recorder.curves());
      assertThat(row.interrupted()).isFalse();
      assertThat(other.rows()).containsExactly(row);
      assertThat(folder.resolve("running")).isEmptyDirectory();
    }
  }
}
