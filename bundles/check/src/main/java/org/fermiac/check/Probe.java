package org.fermiac.check;

import java.util.function.ToDoubleFunction;
import org.fermiac.core.Estimate;

/**
 * A quantity whose mean under the target can be had, for comparison with a sampler's.
 *
 * @param name the mean, in words
 * @param function takes what an {@link Observer} returns
 * @param truth the mean, from the known answers or from a pilot of exact draws
 * @param scale the standard deviation, or a lower bound on it
 */
record Probe(
    String name, Source source, ToDoubleFunction<double[]> function, Estimate truth, double scale) {
  /** Where the truth comes from. */
  enum Source {
    KNOWN_MEAN,
    KNOWN_SPREAD,
    EXACT_DRAWS
  }
}
