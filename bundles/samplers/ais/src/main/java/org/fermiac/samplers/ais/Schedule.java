package org.fermiac.samplers.ais;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Context;
import org.fermiac.numerics.Budgets;
import org.fermiac.numerics.fit.Reference;
import org.fermiac.numerics.tempering.Kernel;
import org.fermiac.numerics.tempering.Population;

/**
 * The powers of the likelihood and the moves at each. They come from a pilot population and are
 * then fixed, so the annealing runs are independent and their weights unbiased.
 */
final class Schedule {
  private static final double PILOT_ESS_SHARE = 0.8;
  private static final int PILOT_SWEEPS = 8;

  /** The variance to aim for in the log weights. Neal (2001) finds about 1 the most efficient. */
  private static final double WEIGHT_VARIANCE = 1.5;

  private static final int MOST_AUTOMATIC = 1000;
  private static final int FEWEST_DRAWS_IN_A_BUDGET = 100;

  /** A power of the likelihood, and the moves to make there. */
  record Rung(double power, Kernel kernel) {}

  /** A stage of the pilot. Its length is what it adds to the spread of the log weights. */
  private record Stage(double from, double to, double length, Kernel kernel) {
    double power(double share) {
      return from == 0 ? share * to : from * Math.pow(to / from, share);
    }
  }

  private Schedule() {}

  static List<Rung> learn(Context context, Reference reference) {
    List<Stage> stages = pilot(context, reference);
    double length = stages.stream().mapToDouble(Stage::length).sum();
    double cost =
        stages.stream().mapToDouble(stage -> stage.kernel().cost() * stage.length() / length).sum();
    double affordable =
        Budgets.remaining(context)
            / cost
            / Math.min(FEWEST_DRAWS_IN_A_BUDGET, context.draws().orElse(Integer.MAX_VALUE));
    double wanted = Math.min(MOST_AUTOMATIC, 4 + length * length / WEIGHT_VARIANCE);
    int count =
        context
            .settings()
            .find(AisSampler.TEMPERATURES)
            .orElse((int) Math.max(1, Math.min(wanted, affordable)));

    List<Rung> rungs = new ArrayList<>();
    double covered = 0;
    for (Stage stage : stages) {
      while (rungs.size() < count - 1
          && length * (rungs.size() + 1) / count <= covered + stage.length()) {
        double share = (length * (rungs.size() + 1) / count - covered) / stage.length();
        rungs.add(new Rung(stage.power(share), stage.kernel()));
      }
      covered += stage.length();
    }
    rungs.add(new Rung(1, stages.get(stages.size() - 1).kernel()));
    return rungs;
  }

  private static List<Stage> pilot(Context context, Reference reference) {
    long allowance = Budgets.remaining(context) / 3;
    long end = context.evaluations() + allowance;
    int size =
        (int)
            Math.max(
                8, Math.min(100 + 20L * Math.min(context.space().dimension(), 50), allowance / 80));
    Population pilot = new Population(context, reference, size, PILOT_ESS_SHARE, PILOT_SWEEPS);
    List<Stage> stages = new ArrayList<>();
    double power = 0;
    double variance = 0;
    for (boolean more = true; more; ) {
      more = pilot.advance(end - context.evaluations());
      if (pilot.isBetweenStages()) {
        // Slow moves correlate the increments of a log weight, as an autoregression would.
        double memory =
            Math.pow(
                Math.max(0.01, Math.min(0.95, pilot.memory())), 1.0 / Math.max(1, pilot.sweeps()));
        double added = Math.max(1e-6, size * (pilot.idealVariance() - variance));
        stages.add(
            new Stage(
                power,
                pilot.power(),
                Math.sqrt(added * (1 + memory) / (1 - memory)),
                pilot.kernel()));
        power = pilot.power();
        variance = pilot.idealVariance();
      }
    }
    return stages;
  }
}
