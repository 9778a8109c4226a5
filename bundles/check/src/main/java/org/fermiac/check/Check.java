package org.fermiac.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Example;
import org.fermiac.core.InputException;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;

/**
 * Tests whether a sampler is right, on targets whose examples are tagged {@link Example#CHECK}.
 *
 * <p>It is immutable. The results depend on the seed alone, not on the threads or the machine's
 * speed.
 */
public final class Check {
  /** The chance that a correct sampler fails a whole check, shared equally among the tests. */
  public static final double FALSE_ALARM_RATE = 1e-5;

  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);

  private final Subject subject;
  private final List<Plan.Item> plan;
  private final long seed;
  private final int threads;

  private Check(Subject subject, List<Plan.Item> plan, long seed, int threads) {
    this.subject = subject;
    this.plan = plan;
    this.seed = seed;
    this.threads = threads;
  }

  /**
   * Plans a check with seed 1, on as many threads as there are processors.
   *
   * @throws InputException if none of the targets suits the sampler
   */
  public static Check of(Sampler sampler, Settings settings, Collection<? extends Target> targets) {
    Subject subject = new Subject(sampler, settings);
    return new Check(
        subject, Plan.of(subject, targets), 1, Runtime.getRuntime().availableProcessors());
  }

  /** Returns a copy with another seed. */
  public Check withSeed(long newSeed) {
    return new Check(subject, plan, newSeed, threads);
  }

  /** Returns a copy that runs so many tests at once. */
  public Check withThreads(int count) {
    if (count < 1) {
      throw new InputException("A check needs at least 1 thread, not " + count + ".");
    }
    return new Check(subject, plan, seed, count);
  }

  /** Returns the number of tests. */
  public int size() {
    return plan.size();
  }

  /** Returns one of the tests, counting from 0, as "invariance on funnel". */
  public String title(int test) {
    return plan.get(test).name() + " on " + plan.get(test).target();
  }

  /** Runs one of the tests, with the result that it has in a whole check. */
  public CheckResult run(int test) {
    return run(IntStream.of(test), result -> {}, LONGEST_SILENCE).get(0);
  }

  /**
   * Runs every test.
   *
   * @param progress is given each result in turn, on the calling thread
   * @throws CancellationException if the calling thread is interrupted
   */
  public CheckReport run(Consumer<CheckResult> progress) {
    return new CheckReport(
        subject.settings().spec().toString(),
        seed,
        run(IntStream.range(0, size()), progress, LONGEST_SILENCE));
  }

  List<CheckResult> run(IntStream tests, Consumer<CheckResult> progress, Duration longestSilence) {
    long[] seeds = new SplitMix64(seed).longs(size()).toArray();
    List<Job> jobs =
        tests
            .mapToObj(
                i ->
                    new Job(plan.get(i), new Session(subject, seeds[i], FALSE_ALARM_RATE / size())))
            .toList();
    List<CheckResult> results = new ArrayList<>();
    try {
      boolean hung = false;
      for (int i = 0; i < jobs.size(); i++) {
        // A hung thread cannot be stopped, so no more are risked after the first.
        if (!hung) {
          jobs.subList(i, Math.min(jobs.size(), i + threads)).forEach(Job::start);
        }
        results.add(hung ? jobs.get(i).abandon() : jobs.get(i).await(longestSilence));
        hung |= jobs.get(i).isHung();
        progress.accept(results.get(i));
      }
    } finally {
      jobs.forEach(Job::cancel);
    }
    return results;
  }
}
