package org.fermiac.diagnosis;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fermiac.core.Column;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;

/**
 * Estimates for one variable of a run, by the rules of its kind of output: autocorrelation for
 * chains, dependence between walkers, weights, and groups of dependent draws.
 *
 * <p>A figure that is undefined, or would mislead, is NaN. Figures are computed when first asked
 * for, so an instance is for one thread.
 */
public abstract class Marginal {
  final double[] values;
  final Layout layout;
  private final Map<Double, Marginal> indicators = new HashMap<>();

  Marginal(double[] values, Layout layout) {
    this.values = values;
    this.layout = layout;
  }

  /** Returns the marginal that all diagnostics of this column share, so that it is sorted once. */
  public static Marginal of(Column column) {
    return column.shared(Marginal.class, () -> of(column.run(), column.index()));
  }

  /** Reads one variable of a run. */
  public static Marginal of(Run run, int variable) {
    return of(run, Rows.variable(run, variable));
  }

  /** Takes any quantity with one value for each row of the run, chain after chain. */
  public static Marginal of(Run run, double[] values) {
    return of(values, Layout.of(run));
  }

  static Marginal of(double[] values, Layout layout) {
    if (layout.kind().isMarkov()) {
      return new ChainMarginal(values, layout);
    }
    return layout.kind() == OutputKind.POINT_ESTIMATE
        ? new PointMarginal(values, layout)
        : new IndependentMarginal(values, layout);
  }

  /** Returns the draws, chain after chain. They are shared, and must not be changed. */
  public final double[] values() {
    return values;
  }

  /** Returns the marginal of a function of this variable. */
  public final Marginal map(DoubleUnaryOperator function) {
    double[] mapped = new double[values.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = function.applyAsDouble(values[i]);
    }
    return of(mapped, layout);
  }

  /** Returns the marginal of the indicator of one value, whose mean is that value's probability. */
  public final Marginal indicator(double value) {
    // Diagnostics share the indicators of a small column; those of a large one would fill the heap.
    if ((indicators.size() + 1L) * values.length > 1 << 20) {
      Marginal kept = indicators.get(value);
      return kept != null ? kept : map(x -> x == value ? 1 : 0);
    }
    return indicators.computeIfAbsent(value, key -> map(x -> x == value ? 1 : 0));
  }

  /**
   * Returns a figure of each state's indicator, where it is defined. Labels have no other figures.
   */
  public final DoubleStream overStates(Variable variable, ToDoubleFunction<Marginal> figure) {
    return IntStream.range(0, variable.states().size())
        .mapToDouble(state -> figure.applyAsDouble(indicator(variable.value(state))))
        .filter(Double::isFinite);
  }

  /** Returns the marginal of the first part of each chain, as it stood at that point of the run. */
  public final Marginal first(double fraction) {
    if (fraction >= 1) {
      return this;
    }
    int[] kept = layout.lengthsAt(fraction);
    return of(layout.cut(values, kept), layout.cut(kept));
  }

  /**
   * Returns the number of chains in which the variable never moves although it moves often in the
   * others, or all of them if it moves in none. It is 0 for output that is not Markov.
   */
  public int frozenChains() {
    return 0;
  }

  /** Returns the number of draws that are NaN or infinite, leaving out those of weight zero. */
  public final int nonFinite() {
    double[] weights = layout.weights();
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      count += !Double.isFinite(values[i]) && (weights == null || weights[i] > 0) ? 1 : 0;
    }
    return count;
  }

  /** Returns the estimate of the mean. */
  public abstract double mean();

  /** Returns the estimate of the standard deviation. */
  public abstract double sd();

  /** Returns the estimate of a quantile. */
  public abstract double quantile(double p);

  /** Returns the Monte Carlo standard error of the mean. */
  public abstract double mcse();

  /** Returns how many independent draws would give the mean the same error. */
  public abstract double essMean();

  /** Returns the effective sample size for the centre of the distribution. */
  public abstract double essBulk();

  /** Returns the lesser of the effective sample sizes of the 5% and 95% quantiles. */
  public abstract double essTail();

  /** Returns the rank-normalised split R-hat, which only Markov output has. */
  public double rhat() {
    return Double.NaN;
  }

  /**
   * Returns roughly how many degrees of freedom {@link #mcse} has. Errors divided by it follow
   * Student's t, which matters when it rests on a few groups or a few effective draws.
   */
  public abstract double degreesOfFreedom();
}
