package org.fermiac.workbench.watch;

import java.awt.Color;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fermiac.core.Estimate;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.engine.Failures;
import org.fermiac.engine.Plan;
import org.fermiac.engine.chain.ChainDriver;
import org.fermiac.workbench.widgets.Ui;

/** One sampler on the stage: its chain, its latest draws and the events of its last step. */
final class Lane implements Output {
  private static final int MOST_DRAWS = 1500;
  private static final int MOST_EVENTS = 400;

  /** A step that shows nothing, as in a long search for a start, is passed over, within reason. */
  private static final int MOST_SILENT_STEPS = 200;

  @SuppressWarnings("ArrayRecordComponent") // Draws are never compared.
  record Draw(double[] point, double logWeight) {}

  final String label;
  final Color colour;
  final Deque<Draw> draws = new ArrayDeque<>();
  final List<Draw> fresh = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  private final ChainDriver driver;
  private final OutputKind kind;
  private double logWeight;
  private long steps;
  private boolean warmingUp;
  private boolean spoke;
  private String failure = "";

  Lane(String label, Color colour, Plan plan) {
    this.label = label;
    this.colour = colour;
    driver = plan.driver(0);
    kind = plan.kind();
  }

  /** Whether each draw follows from the one before, so that a line can join them. */
  boolean isPath() {
    return kind == OutputKind.MARKOV_CHAIN || kind == OutputKind.POINT_ESTIMATE;
  }

  boolean isOver() {
    return !failure.isEmpty() || driver.isOver();
  }

  String failure() {
    return failure;
  }

  String status() {
    String phase =
        !failure.isEmpty()
            ? " · failed"
            : driver.isOver() ? " · finished" : warmingUp ? " · warming up" : "";
    long spent =
        driver.evaluations() - (kind.isMarkov() && !warmingUp ? driver.warmupEvaluations() : 0);
    return Ui.count(steps, "step") + " · " + Ui.count(spent, "evaluation") + phase;
  }

  void skipWarmup() {
    attempt(
        () -> {
          while (driver.isWarmingUp() && driver.step(this)) {
            stopIfInterrupted();
            clear();
          }
          clear();
        });
  }

  void step() {
    if (isOver()) {
      return;
    }
    fresh.forEach(draws::addLast);
    while (draws.size() > MOST_DRAWS) {
      draws.removeFirst();
    }
    clear();
    attempt(
        () -> {
          if (warmingUp && !driver.isWarmingUp()) {
            draws.clear();
          }
          warmingUp = driver.isWarmingUp();
          for (int i = 0;
              i < MOST_SILENT_STEPS && fresh.isEmpty() && !spoke && !driver.isOver();
              i++) {
            stopIfInterrupted();
            driver.step(this);
            steps++;
          }
        });
  }

  /** Stops a step that is under way. Any thread may call it. */
  void abort() {
    driver.abort();
  }

  private void clear() {
    fresh.clear();
    // An envelope may be sent once, and stands until there is another.
    events.removeIf(event -> event.kind() != Event.Kind.ENVELOPE);
    spoke = false;
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      failure = Failures.describe(e);
    }
  }

  @Override
  public void draw(double[] point) {
    if (fresh.size() < MOST_DRAWS) {
      fresh.add(
          new Draw(
              Arrays.copyOf(point, Math.min(2, point.length)),
              kind == OutputKind.WEIGHTED ? logWeight : 0));
    }
    logWeight = 0;
  }

  @Override
  public void statistic(String name, double value) {
    if (name.equals(Statistics.LOG_WEIGHT)) {
      logWeight = value;
    }
  }

  @Override
  public boolean isWatched() {
    return true;
  }

  @Override
  public void event(Event event) {
    spoke = true;
    if (event.kind() == Event.Kind.ENVELOPE) {
      events.removeIf(earlier -> earlier.kind() == Event.Kind.ENVELOPE);
    }
    if (events.size() < MOST_EVENTS) {
      events.add(event);
    }
  }

  @Override
  public void evidence(Estimate logEvidence) {}

  @Override
  public void figure(String name, double value) {}

  @Override
  public void progress(String name, double value) {}

  @Override
  public void finding(Finding finding) {}
}
