package org.fermiac.core;

/** What the diagnostics measured of each variable of a run. */
@FunctionalInterface
public interface Figures {
  String MEAN = "mean";
  String SD = "sd";
  String Q5 = "q5";
  String MEDIAN = "median";
  String Q95 = "q95";

  /** The Monte Carlo standard error of the mean. */
  String MCSE = "mcse";

  String ESS_BULK = "essBulk";
  String ESS_TAIL = "essTail";
  String RHAT = "rhat";

  /** A figure of a variable, or NaN if it is undefined or was not measured. */
  double get(int variable, String name);

  /** The name of the figure that estimates a state's probability. */
  static String probability(String state) {
    return "probability:" + state;
  }

  /** The name of the figure that is the standard error of a state's probability. */
  static String probabilityError(String state) {
    return "probabilityError:" + state;
  }
}
