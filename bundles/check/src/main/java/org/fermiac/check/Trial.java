package org.fermiac.check;

import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Words;
import org.fermiac.engine.chain.ChainDriver;
import org.fermiac.engine.chain.ChainPlan;

/** One chain of the sampler under test, driven as in a real run and held to its contract. */
final class Trial {
  private static final int EVALUATION_WORK = 4;
  private static final int DRAW_WORK = 8;

  /**
   * No sampler does this much work on a tiny target without a draw, unless it is in an endless
   * loop.
   */
  private static final long ENDLESS = 200_000_000;

  private static final int CALLS_BETWEEN_PULSES = 4096;
  private static final int STEPS_BETWEEN_PULSES = 32;

  final Recorder out;
  private final Session session;
  private final Model model;
  private final int dimension;
  private final long seed;
  private final int draws;
  private final int warmupSteps;
  private final boolean markov;
  private final boolean selfTerminating;
  private final Spy spy;
  private final ChainDriver driver;
  private long calls;
  private long cancelAt = Long.MAX_VALUE;
  private long steps;
  private long workAtLastDraw;

  /** The chain starts at its first use. */
  Trial(Session session, Model model, long seed, int draws) {
    Subject subject = session.subject;
    Space space = model.space();
    this.session = session;
    this.model = model;
    this.seed = seed;
    this.draws = draws;
    dimension = space.dimension();
    markov = subject.kind().isMarkov();
    selfTerminating = subject.has(Trait.SELF_TERMINATING);
    warmupSteps = markov ? subject.sampler().defaultWarmup(space, subject.settings()) : 0;
    out = new Recorder(dimension);
    spy = new Spy(subject.sampler(), this::call);
    driver =
        new ChainDriver(model, spy, subject.settings(), ChainPlan.of(seed, 0, warmupSteps, draws));
  }

  Trial start() {
    driver.start();
    return this;
  }

  /** A new chain that continues from a checkpoint of this one, as after a restart. */
  Trial resumed() {
    Trial resumed = new Trial(session, model, seed, draws);
    resumed.driver.restore(driver.save());
    resumed.steps = steps;
    resumed.out.continueFrom(out);
    resumed.workAtLastDraw = resumed.work();
    return resumed;
  }

  void step() {
    long before = out.draws();
    driver.step(out);
    if (spy.wasToldToStop()) {
      throw ignoredStop();
    }
    if (out.draws() > before) {
      workAtLastDraw = work();
    }
    if (steps++ % STEPS_BETWEEN_PULSES == 0 || !markov) {
      pulse();
    }
    if (markov) {
      requireOneDrawEach(out.draws() - before);
    }
  }

  private void requireOneDrawEach(long made) {
    if (made != walkers()) {
      throw new Fault(
          "A step gave "
              + Words.count(made, "draw")
              + " instead of "
              + walkers()
              + ". A Markov chain must give the current point again when it rejects a proposal: leaving rejected steps out under-weights the places where the chain lingers.");
    }
    if (driver.isOver()) {
      throw new Fault(
          "step returned false after "
              + Words.count(steps, "step")
              + ". A Markov chain never finishes; return true whether or not it moved.");
    }
  }

  Trial warmUp() {
    while (driver.isWarmingUp()) {
      step();
    }
    return this;
  }

  /** Whether the method has finished, or has given the draws that were asked for. */
  boolean isDone() {
    return driver.isOver()
        || (markov
            ? steps >= (long) warmupSteps + draws
            : !selfTerminating && out.draws() >= draws);
  }

  /** Runs to the end. */
  void complete() {
    while (!isDone()) {
      step();
    }
    conclude();
  }

  void conclude() {
    driver.conclude(out);
  }

  void place(int walker, double[] point) {
    driver.place(walker, point);
  }

  /**
   * Has the host cancel the chain, from inside whichever step makes that one of its {@link
   * #calls()}.
   */
  void cancelAt(long call) {
    cancelAt = call;
  }

  /** The random numbers, densities and gradients asked for so far. */
  long calls() {
    return calls;
  }

  long randomNumbers() {
    return spy.randomNumbers();
  }

  /** The cost so far. Unlike time it repeats exactly, and unlike evaluations it sees particles. */
  long work() {
    return EVALUATION_WORK * driver.evaluations()
        + DRAW_WORK * out.draws()
        + randomNumbers()
        + steps;
  }

  int dimension() {
    return dimension;
  }

  int walkers() {
    return driver.walkers();
  }

  int warmupSteps() {
    return warmupSteps;
  }

  long steps() {
    return steps;
  }

  private void call() {
    if (spy.wasToldToStop()) {
      throw ignoredStop();
    }
    if (++calls == cancelAt) {
      driver.abort();
    }
    if (calls % CALLS_BETWEEN_PULSES == 0) {
      pulse();
    }
  }

  private static Fault ignoredStop() {
    return new Fault(
        "Told to stop, the sampler carried on. It must not catch Throwable or Error around the model: numerical failures already reach it as −∞, and the host throws to cancel a run or to end a budget.");
  }

  private void pulse() {
    session.pulse();
    if (work() - workAtLastDraw > ENDLESS || out.draws() > ENDLESS / DRAW_WORK) {
      throw new Fault(
          "The sampler had not come to an end after "
              + Words.count(driver.evaluations(), "evaluation")
              + " and "
              + Words.count(steps, "step")
              + ". Look for a loop whose test never succeeds, for example because a value in it is −∞ or NaN.");
    }
  }
}
