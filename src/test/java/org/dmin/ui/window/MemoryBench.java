package org.dmin.ui.window;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.ReadOptions;
import org.dmin.run.Methods;
import org.dmin.search.Request;
import org.dmin.store.History;

/**
 * The live heap, once a minute, of a GA run with its chart on show: {@code ./check bench Memory
 * [MINUTES]}. Without a display it draws off screen.
 */
public final class MemoryBench {
  private MemoryBench() {}

  public static void main(String[] args) throws InterruptedException {
    if (System.getenv("DISPLAY") == null) {
      System.setProperty("glass.platform", "Headless");
      System.setProperty("prism.order", "sw");
    }
    Platform.startup(() -> {});
    Workbench bench = onFx(MemoryBench::startLongRun);
    for (int minute = 1; minute <= (args.length > 0 ? Integer.parseInt(args[0]) : 10); minute++) {
      Thread.sleep(60_000);
      ManagementFactory.getMemoryMXBean().gc();
      System.out.printf(
          Locale.ROOT,
          "minute %d: %.1f MB at generation %,d%n",
          minute,
          ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
          onFx(() -> bench.runs.current().get().orElseThrow().curves().generations())
              .getLast()
              .generation());
    }
    System.exit(0);
  }

  private static Workbench startLongRun() {
    History history = History.inMemory();
    MainWindow window = new MainWindow(new Stage(), history, MainWindow.Appearance.of(history));
    window.show(null, ReadOptions.DEFAULT);
    Workbench bench = window.bench();
    bench.setup.restore(
        Request.of(
            CodeSpec.parse("bch:255,99"), Methods.named("ga-b"), Map.of("generations", "1000000")),
        bench.runs::run);
    return bench;
  }

  private static <T> T onFx(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }
}
