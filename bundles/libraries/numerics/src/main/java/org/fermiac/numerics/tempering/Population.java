package org.fermiac.numerics.tempering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Context;
import org.fermiac.core.Estimate;
import org.fermiac.core.SamplingException;
import org.fermiac.core.State;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.fit.Reference;
import org.fermiac.numerics.weights.Cloud;
import org.fermiac.numerics.weights.Resampling;

/**
 * Sequential Monte Carlo with adaptive tempering (Del Moral, Doucet and Jasra 2006; Jasra and
 * others 2011). Each stage raises the power of the likelihood as far as the weights allow,
 * resamples, and moves the particles.
 */
public final class Population {
  private static final long MAX_PRIOR_DRAWS = 2_000_000;
  private static final int MAX_STAGES = 5000;

  private final Context context;
  private final Reference reference;
  private final double essShare;
  private final int maxSweeps;
  private final Mutation mutation;
  private int size;
  private Particle[] particles = {};
  private int[] families = {};
  private int split;
  private int stages;
  private int sweepsLeft;
  private double power;
  private double logEvidence;
  private double supportVariance;
  private double weightVariance;
  private double kinship;
  private boolean hurried;

  /**
   * Prepares a population, evaluating nothing yet.
   *
   * @param essShare the share of the particles that each stage's weights should be worth
   * @param maxSweeps the most moves of each particle in a stage
   */
  public Population(
      Context context, Reference reference, int size, double essShare, int maxSweeps) {
    this.context = context;
    this.reference = reference;
    this.size = size;
    this.essShare = essShare;
    this.maxSweeps = maxSweeps;
    mutation = new Mutation(reference, context.space().dimension());
  }

  /**
   * Draws from the prior, starts a stage or makes one sweep of moves. It paces itself to finish
   * within the allowance, which must cover at least the first draws.
   *
   * @param allowance the evaluations left for this and all later calls
   * @return false once the particles represent the posterior
   * @throws SamplingException if the likelihood is zero throughout, or the stages never end
   */
  public boolean advance(long allowance) {
    if (particles.length == 0) {
      populate(allowance);
    } else if (sweepsLeft == 0) {
      temper(allowance);
    } else if (allowance < sweepCost()) {
      sweepsLeft = 0;
    } else {
      boolean enough = mutation.sweep(particles, split, power, context.random());
      // Extra moves at the end part the copies that the user would otherwise see.
      boolean wanted = power == 1 && mutation.sweeps() < 4;
      sweepsLeft = enough && !wanted ? 0 : sweepsLeft - 1;
    }
    return power < 1 || sweepsLeft > 0;
  }

  private long sweepCost() {
    return (long) size * mutation.kernel(0).cost();
  }

  /** Draws until every particle has a positive likelihood, and counts the failures. */
  private void populate(long allowance) {
    long limit = Math.max(size, Math.min(MAX_PRIOR_DRAWS, allowance / 2));
    List<Particle> found = new ArrayList<>();
    long tries = 0;
    for (; found.size() < size && tries < limit; tries++) {
      Particle particle = Particle.draw(reference, context.space().dimension(), context.random());
      if (Double.isFinite(particle.logLikelihood)) {
        found.add(particle);
      }
    }
    if (found.size() < Math.min(size, 4)) {
      throw new SamplingException(
          "The likelihood is zero or NaN at all but "
              + found.size()
              + " of "
              + tries
              + " draws from the prior, which is too few to start from. Check the model, or narrow the prior.");
    }
    // Stopping at a set number of successes makes this ratio the unbiased one.
    double support =
        found.size() == size ? (size - 1.0) / (tries - 1.0) : found.size() / (double) tries;
    size = found.size();
    logEvidence = Math.log(support);
    supportVariance = (1 - support) / size;
    particles = found.toArray(Particle[]::new);
    families = IntStream.range(0, size).toArray();
    mutation.prime(particles);
  }

  private void temper(long allowance) {
    if (++stages > MAX_STAGES) {
      throw new SamplingException(
          "Tempering has not reached the target in "
              + MAX_STAGES
              + " stages. The target may be improper.");
    }
    double[] weights = Particle.logLikelihoods(particles);
    // A rise chosen from the very weights that it makes would bias the evidence, so it is chosen
    // from the particles as they were before their moves. The present ones only guard against
    // collapse.
    double[] guides = stages == 1 ? weights : mutation.earlierLogLikelihoods();
    double rise =
        Cloud.flatteningPower(
            weights, essShare / 3, Cloud.flatteningPower(guides, essShare, 1 - power));
    if (rise < 1 - power && allowance < sweepCost()) {
      rise = 1 - power;
      hurried = Cloud.flatteningPower(weights, essShare / 2, rise) < rise;
    }
    double before = power;
    power = rise >= 1 - power ? 1 : power + rise;
    Vectors.scale(rise, weights);
    logEvidence += LogSpace.normalise(weights, weights) - Math.log(size);
    weightVariance += Vectors.dot(weights, weights) - 1.0 / size;
    mutation.fit(particles, weights);
    resample(weights);
    mutation.begin(particles);
    // The power tends to grow geometrically, which foretells the number of stages to come.
    double stagesLeft = -Math.log(power) / (before == 0 ? 1 : Math.log(power / before));
    double affordable =
        allowance / (double) sweepCost() / (1 + 1.5 * Math.min(Math.ceil(stagesLeft), 100));
    sweepsLeft = (int) Math.max(1, Math.min(maxSweeps, affordable));
  }

  private void resample(double[] weights) {
    double[] shares = new double[size];
    for (int n = 0; n < size; n++) {
      shares[families[n]] += weights[n];
    }
    kinship = Vectors.dot(shares, shares);
    int[] ancestors = new int[size];
    Resampling.SYSTEMATIC.resample(context.random(), weights, ancestors);
    Particle[] parents = particles;
    int[] parentFamilies = families;
    particles = Arrays.stream(ancestors).mapToObj(a -> parents[a]).toArray(Particle[]::new);
    families = Arrays.stream(ancestors).map(a -> parentFamilies[a]).toArray();
    split = (int) Arrays.stream(ancestors).filter(a -> a < size / 2).count();
  }

  /** The particles, which have equal weights. */
  public List<Particle> particles() {
    return List.of(particles);
  }

  /** The draw from the prior that a particle descends from. */
  public int family(int particle) {
    return families[particle];
  }

  /** The number of equal families that the particles are worth. */
  public double effectiveFamilies() {
    return 1 / kinship;
  }

  /** The power of the likelihood, or inverse temperature. */
  public double power() {
    return power;
  }

  public int stages() {
    return stages;
  }

  /** Whether the latest stage has made all its moves. */
  public boolean isBetweenStages() {
    return stages > 0 && sweepsLeft == 0;
  }

  /** The moves as they are now tuned. */
  public Kernel kernel() {
    return mutation.kernel(0);
  }

  /** The sweeps made in the latest stage. */
  public int sweeps() {
    return mutation.sweeps();
  }

  /** The correlation of the particles' log likelihoods across the latest stage's moves. */
  public double memory() {
    return mutation.memory();
  }

  /** Whether the allowance ran out, and forced one last long stage. */
  public boolean wasHurried() {
    return hurried;
  }

  /** The variance of the log evidence so far, if every stage's moves had mixed perfectly. */
  public double idealVariance() {
    return weightVariance;
  }

  /**
   * The log of the integral at the current power. Its error comes from how unevenly the families
   * have grown (Chan and Lai 2013), which also shows poor mixing and separate modes.
   */
  public Estimate logEvidence() {
    double byFamilies = Math.log1p(-1.0 / size) - Math.log1p(-Math.min(kinship, 1 - 1.0 / size));
    return new Estimate(
        logEvidence,
        Math.sqrt(supportVariance + Math.max(0, Math.max(byFamilies, weightVariance))));
  }

  /** Saves or restores everything, the size included. */
  public void persist(State state) {
    size = state.integer("size", size);
    particles = Particle.persist(state.part("particles"), particles);
    families = state.integers("families", families);
    split = state.integer("split", split);
    stages = state.integer("stages", stages);
    sweepsLeft = state.integer("sweepsLeft", sweepsLeft);
    power = state.real("power", power);
    logEvidence = state.real("logEvidence", logEvidence);
    supportVariance = state.real("supportVariance", supportVariance);
    weightVariance = state.real("weightVariance", weightVariance);
    kinship = state.real("kinship", kinship);
    hurried = state.flag("hurried", hurried);
    mutation.persist(state.part("mutation"));
  }
}
