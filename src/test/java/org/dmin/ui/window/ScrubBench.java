package org.dmin.ui.window;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.ReadOptions;
import org.dmin.run.Methods;
import org.dmin.search.Request;
import org.dmin.store.History;

/**
 * The frames a second of the window at 1280 × 720 while the replay's slider moves in every frame,
 * beside those of an idle window: {@code ./check bench Scrub [SECONDS]}. The runs have their
 * methods' defaults. Without a display it draws off screen, in software.
 */
public final class ScrubBench {
  private ScrubBench() {}

  public static void main(String[] args) throws InterruptedException {
    double seconds = args.length > 0 ? Double.parseDouble(args[0]) : 5;
    if (System.getenv("DISPLAY") == null) {
      System.setProperty("glass.platform", "Headless");
      System.setProperty("prism.order", "sw");
    }
    Platform.startup(() -> {});
    Stage stage = onFx(Stage::new);
    Workbench bench = onFx(() -> open(stage));
    for (String method : new String[] {"ga-b", "ga-sets"}) {
      Request request = Request.of(CodeSpec.parse("bch:255,99"), Methods.named(method), Map.of());
      String last = String.format(Locale.ROOT, "of %,d", request.settings().whole("generations"));
      Platform.runLater(() -> bench.setup.restore(request, bench.runs::run));
      while (!onFx(
          () ->
              text(stage, "#replay-generation").endsWith(last)
                  && text(stage, "#replay-sentence").contains("pattern"))) {
        Thread.sleep(100);
      }
      Slider slider = onFx(() -> (Slider) stage.getScene().lookup("#replay-slider"));
      Runnable scrub = () -> slider.setValue((slider.getValue() + 1) % (slider.getMax() + 1));
      double cold = framesASecond(seconds, scrub);
      double before = busySeconds();
      double warm = framesASecond(seconds, scrub);
      double each = (busySeconds() - before) / (warm * seconds);
      System.out.printf(
          Locale.ROOT,
          "%s, population %,d: %.0f frames a second at first, then %.0f (%.1f ms of CPU each); idle"
              + " %.0f%n",
          method,
          request.settings().whole("population"),
          cold,
          warm,
          1000 * each,
          framesASecond(1, () -> {}));
    }
    System.exit(0);
  }

  private static Workbench open(Stage stage) {
    History history = History.inMemory();
    MainWindow window = new MainWindow(stage, history, MainWindow.Appearance.of(history));
    stage.setWidth(1280);
    stage.setHeight(720);
    window.show("bch:255,99", ReadOptions.DEFAULT);
    ((TabPane) stage.getScene().lookup("#tabs")).getSelectionModel().select(1);
    return window.bench();
  }

  /** A pulse waits until the one before is painted, so pulses count whole frames. */
  private static double framesASecond(double seconds, Runnable change) {
    CompletableFuture<Double> rate = new CompletableFuture<>();
    long start = System.nanoTime();
    AnimationTimer timer =
        new AnimationTimer() {
          private int frames;

          @Override
          public void handle(long unused) {
            double passed = (System.nanoTime() - start) / 1e9;
            if (passed > seconds) {
              stop();
              rate.complete(frames / passed);
            } else {
              change.run();
              frames++;
            }
          }
        };
    Platform.runLater(timer::start);
    return rate.join();
  }

  /** The CPU time of the threads that lay out and paint. */
  private static double busySeconds() {
    return Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().matches("JavaFX App.*|QuantumRenderer.*"))
            .mapToLong(
                thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.threadId()))
            .sum()
        / 1e9;
  }

  private static String text(Stage stage, String label) {
    return stage.getScene().lookup(label) instanceof Label found ? found.getText() : "";
  }

  private static <T> T onFx(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }
}
