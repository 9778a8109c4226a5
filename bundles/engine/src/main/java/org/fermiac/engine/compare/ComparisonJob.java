package org.fermiac.engine.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.fermiac.core.Finding;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Failures;
import org.fermiac.engine.Job;
import org.fermiac.engine.OwnedFolder;
import org.fermiac.engine.Plan;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.Status;
import org.fermiac.engine.Summary;
import org.jspecify.annotations.Nullable;

/**
 * A comparison in progress. Repeats run one at a time, so that none is timed against another, and
 * the samplers take turns in an order that rotates. Every method may be called from any thread.
 */
public final class ComparisonJob {
  /** The repeat that is running. Both numbers count from 0. */
  public record Current(int sampler, int repeat, Job job) {}

  private final Engine engine;
  private final ComparisonPlan plan;
  private final @Nullable OwnedFolder owned;
  private final List<List<Score>> scores = new ArrayList<>();
  private final Map<Integer, Summary> latest = new ConcurrentHashMap<>();
  private final CompletableFuture<Comparison> completion = new CompletableFuture<>();
  private @Nullable Current current;
  private boolean cancelled;
  private boolean paused;

  private ComparisonJob(Engine engine, ComparisonPlan plan, @Nullable OwnedFolder owned) {
    this.engine = engine;
    this.plan = plan;
    this.owned = owned;
    plan.samplers().forEach(sampler -> scores.add(new CopyOnWriteArrayList<>()));
  }

  /** Does whichever repeats the folder lacks, and then closes it. */
  static ComparisonJob start(Engine engine, ComparisonPlan plan, @Nullable OwnedFolder owned) {
    ComparisonJob job = new ComparisonJob(engine, plan, owned);
    Thread thread = new Thread(job::supervise, "fermiac-comparison");
    thread.setDaemon(true);
    thread.start();
    return job;
  }

  public ComparisonPlan plan() {
    return plan;
  }

  public Optional<Path> folder() {
    return Optional.ofNullable(owned).map(OwnedFolder::path);
  }

  /** The share of the repeats that are done. */
  public double fraction() {
    return scores.stream().mapToInt(List::size).sum()
        / ((double) scores.size() * plan.request().repeats());
  }

  public synchronized Optional<Current> current() {
    return Optional.ofNullable(current);
  }

  /** The most recent repeat that a sampler has finished. */
  public Optional<Summary> latest(int sampler) {
    return Optional.ofNullable(latest.get(sampler));
  }

  /** The figures from the repeats so far. */
  public Comparison snapshot() {
    return isDone() ? completion.join() : comparison(Status.RUNNING);
  }

  public synchronized void pause() {
    paused = true;
    current().ifPresent(running -> running.job().pause());
  }

  public synchronized void resume() {
    paused = false;
    current().ifPresent(running -> running.job().resume());
  }

  public synchronized boolean isPaused() {
    return paused;
  }

  /** Stops within a few seconds, keeping every repeat so far. */
  public synchronized void cancel() {
    cancelled = true;
    current().ifPresent(running -> running.job().cancel());
  }

  public boolean isDone() {
    return completion.isDone();
  }

  /** Completes normally however the comparison ends: see {@link Comparison#status()}. */
  public CompletableFuture<Comparison> completion() {
    return completion.copy();
  }

  /**
   * Waits for the end. Interrupting the caller cancels the rest, and it still returns what there
   * is.
   */
  public Comparison await() {
    return Job.await(completion, this::cancel);
  }

  private void supervise() {
    Comparison result;
    try (OwnedFolder folder = owned) {
      Status status =
          runAll(folder == null ? null : ComparisonFolder.read(folder.path()))
              ? Status.COMPLETE
              : Status.CANCELLED;
      if (folder != null) {
        folder.setStatus(status, null);
      }
      result = comparison(status);
    } catch (RuntimeException | Error e) {
      Verdict verdict =
          Verdict.undecided("The comparison could not go on. " + Failures.describe(e));
      result =
          new Comparison(
              Optional.of(plan.request()),
              Status.FAILED,
              standings(),
              verdict,
              List.of(Finding.error(Failures.describe(e))));
    }
    completion.complete(result);
  }

  private boolean runAll(@Nullable ComparisonFolder folder) {
    int count = plan.samplers().size();
    boolean warm = false;
    for (int repeat = 0; repeat < plan.request().repeats(); repeat++) {
      for (int turn = 0; turn < count; turn++) {
        int sampler = (turn + repeat) % count;
        Optional<Score> score =
            folder == null ? Optional.empty() : Repeats.kept(folder.repeat(sampler, repeat));
        if (score.isEmpty()) {
          if (!warm) {
            plan.samplers().stream()
                .takeWhile(each -> !isCancelled())
                .forEach(each -> Repeats.warmUp(engine, each));
            warm = true;
          }
          score = run(sampler, repeat, folder);
        }
        if (score.isEmpty()) {
          return false;
        }
        scores.get(sampler).add(score.get());
      }
    }
    return true;
  }

  /** Empty if it was cancelled. */
  private Optional<Score> run(int sampler, int repeat, @Nullable ComparisonFolder folder) {
    if (isCancelled()) {
      return Optional.empty();
    }
    Plan one = Repeats.plan(plan.samplers().get(sampler), repeat);
    Job job =
        folder == null
            ? engine.start(one)
            : Repeats.start(
                engine,
                one,
                folder.repeat(sampler, repeat),
                folder.inputs(sampler),
                folder.manifest().folder());
    follow(new Current(sampler, repeat, job));
    RunRecord record = job.await();
    if (!Repeats.ended(record)) {
      return Optional.empty();
    }
    Summary summary = Repeats.summarise(engine, record, one.request().threads());
    latest.put(sampler, summary);
    Score score = Score.of(summary);
    if (folder != null) {
      Repeats.keep(score, folder.repeat(sampler, repeat));
    }
    return Optional.of(score);
  }

  private synchronized void follow(Current running) {
    current = running;
    if (cancelled) {
      running.job().cancel();
    } else if (paused) {
      running.job().pause();
    }
  }

  private synchronized boolean isCancelled() {
    return cancelled;
  }

  private Comparison comparison(Status status) {
    return Comparison.of(Optional.of(plan.request()), status, standings());
  }

  private List<Standing> standings() {
    List<String> labels = plan.labels();
    return IntStream.range(0, scores.size())
        .mapToObj(i -> new Standing(labels.get(i), plan.request().samplers().get(i), scores.get(i)))
        .toList();
  }
}
