package org.dmin.search.exact.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when a thread first asks for it. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> computation;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = computation.get();
      value = known;
    }
    return known;
  }
}
