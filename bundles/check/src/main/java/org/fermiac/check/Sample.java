package org.fermiac.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.diagnosis.Marginal;
import org.jspecify.annotations.Nullable;

/**
 * The draws of one chain, as the values of some quantities, with the estimates that a user would
 * get.
 */
final class Sample {
  private static final List<String> STATISTICS =
      List.of(Statistics.LOG_WEIGHT, Statistics.GROUP, Statistics.SHRINKAGE);

  private final Subject subject;
  private final Trial trial;
  private final List<double[]> rows = new ArrayList<>();
  private final List<double[]> statistics = new ArrayList<>();
  private @Nullable ArrayRun layout;

  /** Listens to the trial from now on. {@code quantities} takes what the observer returns. */
  Sample(
      Subject subject,
      Trial trial,
      Observer observer,
      int count,
      BiConsumer<double[], double[]> quantities) {
    this.subject = subject;
    this.trial = trial;
    boolean weighted = subject.kind() == OutputKind.WEIGHTED;
    boolean exact = !subject.isApproximate() && subject.kind() != OutputKind.POINT_ESTIMATE;
    trial.out.listen(
        point -> {
          double[] own = trial.out.weightGroupAndShrinkage();
          if (weighted && !(own[0] < Double.POSITIVE_INFINITY)) {
            throw new Fault(
                "A draw's log weight is missing, NaN or +∞. Weighted draws each need one, through draw(point, logWeight), with −∞ where the target's density is zero.");
          }
          double[] row = new double[count];
          if (!weighted || own[0] > Double.NEGATIVE_INFINITY) {
            quantities.accept(exact ? observer.observeInside(point) : observer.observe(point), row);
          }
          rows.add(row);
          statistics.add(own);
        });
  }

  Sample(Subject subject, Trial trial, Probes probes) {
    this(subject, trial, probes.observer, probes.list().size(), probes::evaluate);
  }

  int size() {
    return rows.size();
  }

  /** One quantity, once the chain has stopped. */
  Marginal marginal(int quantity) {
    if (rows.isEmpty()) {
      throw new Fault("The sampler finished without giving a draw.");
    }
    if (layout == null) {
      layout =
          new ArrayRun(subject.kind())
              .setTraits(subject.sampler().traits(subject.settings()))
              .setWalkers(trial.walkers())
              .add("row", new double[size()]);
      for (int k = 0; k < STATISTICS.size(); k++) {
        double[] values = column(statistics, k);
        if (Arrays.stream(values).anyMatch(value -> !Double.isNaN(value))) {
          layout.addStatistic(STATISTICS.get(k), values);
        }
      }
    }
    return Marginal.of(layout, column(rows, quantity));
  }

  static double[] column(List<double[]> rows, int index) {
    double[] column = new double[rows.size()];
    Arrays.setAll(column, i -> rows.get(i)[index]);
    return column;
  }
}
