package org.fermiac.check;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Model;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.Variates;
import org.jspecify.annotations.Nullable;

/** One chain of the sampler under test, with a host that holds it to its contract. */
final class Trial implements Context {
  private static final int EVALUATION_WORK = 4;
  private static final int DRAW_WORK = 8;
  private static final int STARTING_ATTEMPTS = 1000;

  /**
   * No step on a tiny target does this much, nor any run between two draws, unless it is endless.
   */
  private static final long ENDLESS = 200_000_000;

  private static final int PULSE_MASK = (1 << 12) - 1;

  private static final int STEPS_BETWEEN_PULSES = 32;

  final Recorder out;
  private final Session session;
  private final Model model;
  private final Meter meter;
  private final long seed;
  private final SplitMix64 generator;
  private final UniformRandomProvider random = this::nextLong;
  private final int draws;
  private final int warmupSteps;
  private final boolean markov;
  private final boolean selfTerminating;
  private @Nullable Chain chain;
  private Runnable onEvaluation = () -> {};
  private long evaluations;
  private long randomNumbers;
  private long steps;
  private long workAtLastDraw;
  private boolean finished;

  Trial(Session session, Model model, long seed, int draws) {
    this.session = session;
    this.model = model;
    this.seed = seed;
    this.draws = draws;
    markov = session.subject.kind().isMarkov();
    warmupSteps = markov ? session.subject.sampler().defaultWarmup(model.space(), settings()) : 0;
    selfTerminating = session.subject.has(Trait.SELF_TERMINATING);
    generator = new SplitMix64(seed);
    out = new Recorder(model.space().dimension());
    meter = new Meter(model, this::evaluate);
  }

  Trial start() {
    chain = session.subject.sampler().start(this);
    if (markov && !(chain instanceof MarkovChain)) {
      throw new Fault(
          "The sampler declares Markov output, but start returns a Chain that is not a MarkovChain. Implement MarkovChain, or override kind.");
    }
    if (markov && warmupSteps == 0) {
      markovChain().endWarmup();
    }
    return this;
  }

  /** A new chain that continues from a checkpoint of this one, as after a restart. */
  Trial resumed() {
    Snapshot snapshot = Snapshot.of(chain());
    Trial resumed = new Trial(session, model, seed, draws);
    resumed.chain = session.subject.sampler().start(resumed);
    resumed.steps = steps;
    resumed.evaluations = evaluations;
    snapshot.restore(resumed.chain);
    resumed.evaluations = evaluations;
    resumed.generator.restoreState(generator.saveState());
    resumed.out.continueFrom(out);
    resumed.workAtLastDraw = resumed.work();
    return resumed;
  }

  /** Makes one step, ending warm-up when it is due. Returns false once the method has finished. */
  boolean step() {
    long before = out.draws();
    finished = !chain().step(out);
    steps++;
    if (!markov || steps % STEPS_BETWEEN_PULSES == 1) {
      pulse();
    }
    if (out.draws() > before) {
      workAtLastDraw = work();
    }
    if (markov) {
      requireOneDrawEach(out.draws() - before);
      if (steps == warmupSteps) {
        markovChain().endWarmup();
      }
    }
    return !finished;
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
    if (finished) {
      throw new Fault(
          "step returned false after "
              + Words.count(steps, "step")
              + ". A Markov chain never finishes; return true whether or not it moved.");
    }
  }

  Trial warmUp() {
    while (steps < warmupSteps) {
      step();
    }
    return this;
  }

  /** Whether the method has finished, or has given the draws that were asked for. */
  boolean isDone() {
    return finished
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
    chain().conclude(out);
  }

  void place(int walker, double[] point) {
    markovChain().place(walker, point);
  }

  int walkers() {
    return markov ? markovChain().walkers() : 1;
  }

  long steps() {
    return steps;
  }

  long randomNumbers() {
    return randomNumbers;
  }

  /** The cost so far. Unlike time it repeats exactly, and unlike evaluations it sees particles. */
  long work() {
    return EVALUATION_WORK * evaluations + DRAW_WORK * out.draws() + randomNumbers + steps;
  }

  /** Runs an action before each later evaluation. */
  void beforeEachEvaluation(Runnable action) {
    onEvaluation = action;
  }

  private void evaluate() {
    tick(++evaluations);
    onEvaluation.run();
  }

  private long nextLong() {
    tick(++randomNumbers);
    return generator.next();
  }

  private void tick(long count) {
    if ((count & PULSE_MASK) == 0) {
      pulse();
    }
  }

  private void pulse() {
    session.pulse();
    if (work() - workAtLastDraw > ENDLESS || out.draws() > ENDLESS / DRAW_WORK) {
      throw new Fault(
          "The sampler had not come to an end after "
              + Words.count(evaluations, "evaluation")
              + " and "
              + Words.count(steps, "step")
              + ". Look for a loop whose test never succeeds, for example because a value in it is −∞ or NaN.");
    }
  }

  private Chain chain() {
    return Objects.requireNonNull(chain, "Sampler.start returned null");
  }

  private MarkovChain markovChain() {
    return (MarkovChain) chain();
  }

  @Override
  public Space space() {
    return meter.space();
  }

  @Override
  public Density density() {
    return meter.density();
  }

  @Override
  public <T> Optional<T> find(Class<T> capability) {
    return meter.find(capability);
  }

  @Override
  public Settings settings() {
    return session.subject.settings();
  }

  @Override
  public UniformRandomProvider random() {
    return random;
  }

  @Override
  public double normal() {
    return Variates.normal(random);
  }

  @Override
  public double[] startingPoint() {
    double[] point = new double[space().dimension()];
    for (int attempt = 0; attempt < STARTING_ATTEMPTS; attempt++) {
      model.disperse(random, point);
      if (density().logDensity(point) > Double.NEGATIVE_INFINITY) {
        return point;
      }
    }
    throw new SamplingException("No starting point of positive density was found.");
  }

  @Override
  public OptionalInt draws() {
    return OptionalInt.of(draws);
  }

  @Override
  public OptionalLong budget() {
    return OptionalLong.empty();
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public int warmupSteps() {
    return warmupSteps;
  }

  @Override
  public double warmupProgress() {
    return steps >= warmupSteps ? 1 : (double) steps / warmupSteps;
  }
}
