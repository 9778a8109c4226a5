package org.fermiac.core;

/** Names of the statistics of a draw that diagnostics, plots and exports understand. */
public final class Statistics {
  public static final String LOG_DENSITY = "logDensity";
  public static final String LOG_WEIGHT = "logWeight";
  public static final String LOG_LIKELIHOOD = "logLikelihood";

  /** The probability with which the step's proposal was accepted, or 0 or 1 for whether it was. */
  public static final String ACCEPTANCE = "acceptance";

  public static final String STEP_SIZE = "stepSize";
  public static final String LEAPFROG_STEPS = "leapfrogSteps";
  public static final String TREE_DEPTH = "treeDepth";

  /** 1 if the trajectory was cut short by the limit on tree depth. */
  public static final String DEPTH_LIMITED = "depthLimited";

  public static final String DIVERGENT = "divergent";

  /** The Hamiltonian at the draw. */
  public static final String ENERGY = "energy";

  /**
   * A whole number shared by the draws of a chain that depend on each other: one scramble of a
   * quasi-random sequence, the offspring of one particle, one thread of nested sampling. Standard
   * errors come from the spread between groups.
   */
  public static final String GROUP = "group";

  /**
   * The share by which the presence of a draw lowers the weights of all later draws of its chain,
   * as each dead point of nested sampling does. It adds to the standard error of a weighted mean.
   */
  public static final String SHRINKAGE = "shrinkage";

  /** The 0-based rank, by likelihood, of a new live point among the {@link #LIVE_POINTS}. */
  public static final String INSERTION_RANK = "insertionRank";

  /** The number of ranks that the new live point could have had. */
  public static final String LIVE_POINTS = "livePoints";

  /**
   * The evaluations that the chain had spent. The host adds this to each draw of a run with a
   * budget.
   */
  public static final String EVALUATIONS = "evaluations";

  private Statistics() {}
}
