package org.dmin.gf2;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * Keeps a plain kernel in use until its vector twin is compiled. Before that, vector code runs
 * hundreds of times slower than plain code. A background thread exercises the twin on a small
 * sample, and switches over once it is the faster.
 *
 * <p>Compiling takes about a core-second, which is more than most searches do. So unless it is told
 * to start, it waits until the kernel has been in use for as long.
 *
 * @param <K> the kernel's interface; both twins must give the same results
 */
public final class WarmUp<K> {
  /** A twin that is not the faster after this many rounds never will be. */
  private static final int MAX_ROUNDS = 200_000;

  private static final int WINS_NEEDED = 8;

  private static final int PATIENCE_MILLIS = 400;

  private static final long TURN_NANOS = 5_000_000;

  /** Only the first of these races, so that the work itself keeps a core. */
  private static final Deque<WarmUp<?>> QUEUE = new ConcurrentLinkedDeque<>();

  private final K plain;
  private final K vector;
  private final ObjIntConsumer<K> sample;
  private final Consumer<K> afterwards;
  private final AtomicBoolean started = new AtomicBoolean();
  private final AtomicBoolean hurried = new AtomicBoolean();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final CountDownLatch urged = new CountDownLatch(1);
  private volatile boolean used;
  private volatile boolean warm;

  /**
   * The sample takes a round number, and over the rounds should reach every branch of the kernel.
   */
  public WarmUp(K plain, K vector, ObjIntConsumer<K> sample) {
    this(plain, vector, sample, _ -> {});
  }

  /** The same, and the background thread ends by handing over the twin that won. */
  public WarmUp(K plain, K vector, ObjIntConsumer<K> sample, Consumer<K> afterwards) {
    this.plain = plain;
    this.vector = vector;
    this.sample = sample;
    this.afterwards = afterwards;
  }

  /** The twin to use now. */
  public K get() {
    if (warm) {
      return vector;
    }
    if (!used) {
      used = true;
      launch();
    }
    return plain;
  }

  /** Starts at once and ahead of the other kernels, for work that is known to be long. */
  public void start() {
    if (!hurried.getAndSet(true)) {
      QUEUE.addFirst(this);
    }
    urged.countDown();
    launch();
  }

  /** Whether the background thread is at work. */
  public boolean warming() {
    return urged.getCount() == 0 && ended.getCount() > 0;
  }

  /** Starts and waits for it: about half a second, once. */
  public void await() {
    start();
    try {
      ended.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void launch() {
    if (!started.getAndSet(true)) {
      Thread.ofPlatform().daemon().name("dmin-warm-up").start(this::run);
    }
  }

  private void run() {
    try {
      for (int busy = 0; busy < 2 && !urged.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS); ) {
        busy += used ? 1 : 0;
        used = false;
      }
      urged.countDown();
      QUEUE.addLast(this);
      if (Simd.available()) {
        race();
      }
      afterwards.accept(warm ? vector : plain);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      ended.countDown();
    }
  }

  private void race() {
    int wins = 0;
    for (int round = 0; round < MAX_ROUNDS && wins < WINS_NEEDED; round++) {
      awaitTurn();
      wins = time(vector, round) <= time(plain, round) ? wins + 1 : 0;
      // By now the compiler has been asked; leave it the core.
      if (wins == 0 && round > 1000 && round % 16 == 0) {
        LockSupport.parkNanos(500_000);
      }
    }
    warm = wins == WINS_NEEDED;
  }

  @SuppressWarnings("ReferenceEquality")
  private void awaitTurn() {
    for (WarmUp<?> first = QUEUE.peekFirst(); first != this; first = QUEUE.peekFirst()) {
      if (first != null && first.ended.getCount() == 0) {
        QUEUE.remove(first);
      } else {
        LockSupport.parkNanos(TURN_NANOS);
      }
    }
  }

  private long time(K kernel, int round) {
    long start = System.nanoTime();
    sample.accept(kernel, round);
    return System.nanoTime() - start;
  }
}
