package org.fermiac.graphical;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, by the first thread to ask. */
public final class Lazy<T> {
  private final Supplier<T> work;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> work) {
    this.work = work;
  }

  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = work.get();
      value = known;
    }
    return known;
  }
}
