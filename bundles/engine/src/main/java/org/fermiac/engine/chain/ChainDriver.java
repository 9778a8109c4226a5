package org.fermiac.engine.chain;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.fermiac.core.Chain;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Model;
import org.fermiac.core.Output;
import org.fermiac.core.Sampler;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.core.State;
import org.fermiac.core.capability.Gradient;
import org.jspecify.annotations.Nullable;

/**
 * Steps one metered chain and owns its phase. Runs, {@code check} and animations all go through
 * this, so they all see the same sampler. One thread drives it; any may {@link #abort} it.
 *
 * <p>The chain starts at its first use. Whatever the sampler or the model throws is passed on.
 */
public final class ChainDriver {
  private final Sampler sampler;
  private final ChainPlan plan;
  private final boolean markov;
  private final Meter meter;
  private final ChainContext context;
  private @Nullable Chain chain;
  private boolean warmingUp;
  private long warmupSteps;
  private long warmupEvaluations;
  private long setUpEvaluations;
  private boolean finished;
  private boolean budgetSpent;

  public ChainDriver(Model model, Sampler sampler, Settings settings, ChainPlan plan) {
    this.sampler = sampler;
    this.plan = plan;
    this.markov = sampler.kind(settings).isMarkov();
    this.meter = new Meter(plan.budget().orElse(Long.MAX_VALUE));
    this.context =
        new ChainContext(
            model, settings, plan, sampler.needs(settings).contains(Gradient.class), meter);
    this.warmingUp = markov;
    context.setWarmupProgress(markov ? 0 : 1);
  }

  /**
   * Starts the chain now, if it has not started.
   *
   * @throws SamplingException if the budget does not cover the sampler's set-up
   */
  public void start() {
    if (chain != null) {
      return;
    }
    try {
      Chain started = sampler.start(context);
      if (markov && !(started instanceof MarkovChain)) {
        throw new SamplingException(
            sampler.descriptor().id()
                + " declares Markov output, so its chain must implement MarkovChain.");
      }
      chain = started;
      setUpEvaluations = meter.evaluations();
      advanceWarmup();
    } catch (ChainStopped stop) {
      stopped(stop);
      throw new SamplingException(
          "The budget of "
              + meter.evaluations()
              + " evaluations for each chain was spent before the sampler had started. Raise the budget.");
    }
  }

  /**
   * Makes one step, and ends warm-up after it if that is due.
   *
   * @return false if the chain has finished or the budget is spent
   * @throws CancellationException if the chain was aborted
   */
  public boolean step(Output out) {
    Chain running = chain();
    if (isOver()) {
      return false;
    }
    try {
      finished = !running.step(out);
      if (warmingUp) {
        warmupSteps++;
        advanceWarmup();
      }
    } catch (ChainStopped stop) {
      stopped(stop);
    }
    return !isOver();
  }

  /**
   * Asks for the figures, findings and evidence so far. The chain may be stepped again afterwards.
   */
  public void conclude(Output out) {
    try {
      chain().conclude(out);
    } catch (ChainStopped stop) {
      stopped(stop);
    }
  }

  /** Whether the next step belongs to warm-up. */
  public boolean isWarmingUp() {
    start();
    return warmingUp;
  }

  /** The share of warm-up that is over. */
  public double warmupProgress() {
    return context.warmupProgress();
  }

  /** Freezes a Markov chain's tuning now. */
  public void endWarmup() {
    if (isWarmingUp()) {
      warmingUp = false;
      context.setWarmupProgress(1);
      try {
        ((MarkovChain) chain()).endWarmup();
      } catch (ChainStopped stop) {
        stopped(stop);
      }
      warmupEvaluations = meter.evaluations();
    }
  }

  /** The draws in each step of a Markov chain; 1 for any other. */
  public int walkers() {
    return markov ? ((MarkovChain) chain()).walkers() : 1;
  }

  /** Moves one walker of a Markov chain. */
  public void place(int walker, double[] point) {
    try {
      ((MarkovChain) chain()).place(walker, point.clone());
    } catch (ChainStopped stop) {
      stopped(stop);
    }
  }

  /** Whether the chain has finished or its budget is spent. */
  public boolean isOver() {
    return finished || budgetSpent;
  }

  /** Whether the budget cut a step short. */
  public boolean isBudgetSpent() {
    return budgetSpent;
  }

  /**
   * Makes the chain's next evaluation throw {@link CancellationException}. It cannot go on
   * afterwards.
   */
  public void abort() {
    meter.abort();
  }

  /** Evaluations of every kind. From another thread, the count may be a little old. */
  public long evaluations() {
    return meter.evaluations();
  }

  /** The evaluations that came with a gradient. */
  public long gradients() {
    return meter.gradients();
  }

  /** The evaluations that failed numerically, and so rejected their point. */
  public long failures() {
    return meter.failures();
  }

  /** What the model last said of a numerical failure, if it said anything. */
  public Optional<String> lastFailure() {
    return meter.lastReason();
  }

  /** The evaluations spent on set-up and warm-up. */
  public long warmupEvaluations() {
    return warmingUp ? meter.evaluations() : Math.max(warmupEvaluations, setUpEvaluations);
  }

  /** The state between two steps. The sampler's own names begin with "chain/". */
  public Snapshot save() {
    return Snapshot.of(this::persist);
  }

  /** Continues from a state saved by a driver with the same model, sampler, settings and seed. */
  public void restore(Snapshot snapshot) {
    snapshot.restore(this::persist);
  }

  /** Saves or restores the chain as one part of a larger state. */
  public void persist(State state) {
    Chain running = chain();
    State host = state.part("host");
    boolean wasWarmingUp = host.flag("warmingUp", warmingUp);
    // A chain may note the end of warm-up in a field that it does not persist.
    if (state.isRestoring() && !wasWarmingUp) {
      endWarmup();
    }
    warmingUp = wasWarmingUp;
    warmupSteps = host.count("warmupSteps", warmupSteps);
    warmupEvaluations = host.count("warmupEvaluations", warmupEvaluations);
    finished = host.flag("finished", finished);
    budgetSpent = host.flag("budgetSpent", budgetSpent);
    context.setWarmupProgress(host.real("warmupProgress", context.warmupProgress()));
    try {
      running.persist(state.part("chain"));
    } catch (ChainStopped stop) {
      stopped(stop);
    }
    // Last, because a chain may evaluate the model to rebuild its caches.
    meter.persist(host);
    Snapshot.persist(host, "random", context.random());
  }

  private Chain chain() {
    start();
    return Objects.requireNonNull(chain);
  }

  private void advanceWarmup() {
    if (!warmingUp) {
      return;
    }
    double share = plan.warmup() == 0 ? 1 : (double) warmupSteps / plan.warmup();
    if (plan.budget().isPresent()) {
      // Warm-up takes at most half, so it ends when an average step would no longer fit.
      long spent = meter.evaluations() - setUpEvaluations;
      double room = plan.budget().getAsLong() / 2.0 - setUpEvaluations;
      double nextStep = warmupSteps == 0 ? 0 : (double) spent / warmupSteps;
      share = Math.max(share, spent + nextStep > room || room <= 0 ? 1 : spent / room);
    }
    if (share >= 1) {
      endWarmup();
    } else {
      context.setWarmupProgress(share);
    }
  }

  private void stopped(ChainStopped stop) {
    if (!stop.isBudgetSpent()) {
      throw new CancellationException();
    }
    budgetSpent = true;
  }
}
