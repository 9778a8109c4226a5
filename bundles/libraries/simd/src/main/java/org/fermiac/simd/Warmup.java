package org.fermiac.simd;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;

/**
 * Decides when a family of loops changes to the Vector API, which is many times slower than plain
 * Java until the JIT has compiled it. What the JIT has done belongs to the process, so this does
 * too.
 */
final class Warmup {
  private static final int LENGTH = 256;

  static final Warmup ALGEBRA =
      new Warmup(
          List.of(
              (loops, m) -> m[4 * LENGTH] = loops.dot(m, 0, m, LENGTH, LENGTH),
              (loops, m) -> loops.addScaled(0.5, m, 0, m, 4 * LENGTH, LENGTH),
              (loops, m) -> loops.addProduct(m, 0, LENGTH, 4, m, 0, 1, m, 4 * LENGTH),
              (loops, m) -> loops.rotate(m, 4 * LENGTH, 5 * LENGTH, LENGTH, 0.6, 0.8)));

  static final Warmup FUNCTIONS =
      new Warmup(
          List.of(
              (loops, m) -> loops.exp(m, 0, 4 * LENGTH, LENGTH),
              (loops, m) -> loops.log1p(m, 0, 4 * LENGTH, LENGTH),
              (loops, m) -> loops.logSumExp(m, 0, LENGTH + 1, 4 * LENGTH, 5 * LENGTH, LENGTH)));

  /** In multiplications: about what warming up costs, so that at worst a run's time is doubled. */
  private static final long WORTHWHILE = 2_000_000_000;

  private static final long REPORT_EVERY = 4_000_000;
  private static final int MOST_ROUNDS = 600;
  private static final long PAUSE_NANOS = 10_000_000;

  private final List<BiConsumer<Loops, double[]>> exercises;
  private final AtomicLong work = new AtomicLong();
  private volatile boolean ready;

  private Warmup(List<BiConsumer<Loops, double[]>> exercises) {
    this.exercises = exercises;
  }

  /** One thread's view, which touches what is shared only now and then. */
  final class Gate {
    private boolean open = ready;
    private boolean fixed;
    private long unreported;

    void fix(boolean state) {
      open = state;
      fixed = true;
    }

    /** Whether to use vectors for so many multiplications. */
    boolean isOpen(long multiplications) {
      if (!open && (unreported += multiplications) > REPORT_EVERY) {
        open = !fixed && report(unreported);
        unreported = 0;
      }
      return open;
    }
  }

  private boolean report(long more) {
    long before = work.getAndAdd(more);
    if (before < WORTHWHILE && before + more >= WORTHWHILE) {
      Thread thread = new Thread(this::warm, "vector warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return ready;
  }

  private void warm() {
    double[] memory = new double[6 * LENGTH];
    Loops plain = Loops.fixed(false);
    Loops vectors = Loops.fixed(true);
    List<BiConsumer<Loops, double[]>> slow = exercises;
    try {
      for (int round = 0; round < MOST_ROUNDS && !slow.isEmpty(); round++) {
        boolean early = round < 3;
        slow =
            slow.stream()
                .filter(
                    exercise ->
                        time(exercise, vectors, memory) > time(exercise, plain, memory) || early)
                .toList();
        LockSupport.parkNanos(PAUSE_NANOS);
      }
      ready = slow.isEmpty();
    } catch (LinkageError e) {
      // The Vector API is not there, and the plain loops carry on.
      ready = false;
    }
  }

  private static long time(BiConsumer<Loops, double[]> exercise, Loops loops, double[] memory) {
    long best = Long.MAX_VALUE;
    for (int i = 0; i < 4 * LENGTH; i++) {
      memory[i] = (i % 37) / 16.0;
    }
    for (int repeat = 0; repeat < 100; repeat++) {
      // The JIT discards code when it first takes a branch, so the rare ones are taken here too.
      memory[LENGTH - 1] = repeat % 8 == 0 ? Double.NaN : repeat % 8 == 1 ? -2 : 1;
      long start = System.nanoTime();
      exercise.accept(loops, memory);
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
