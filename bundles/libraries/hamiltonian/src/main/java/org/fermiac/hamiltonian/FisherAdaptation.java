package org.fermiac.hamiltonian;

import org.fermiac.core.State;
import org.fermiac.markov.Metric;
import org.fermiac.markov.Windows;

/**
 * Chooses the metric that minimises the Fisher divergence between the whitened target and a
 * standard normal (Seyboldt, Carlson and Carpenter 2026). It reads the gradients as well as the
 * draws, so it needs few of them: a Gaussian's scales are exact after two.
 */
public final class FisherAdaptation implements MetricAdaptation {
  private static final int FEWEST_DRAWS = 3;

  private final FisherScales diagonal;
  private final Windows windows =
      new Windows(
          8, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.13, 0.16, 0.2, 0.25, 0.32, 0.4, 0.6,
          0.85);

  public FisherAdaptation(int dimension) {
    diagonal = new FisherScales(dimension);
  }

  @Override
  public void begin(PhasePoint start, Metric metric) {
    metric.setDiagonal(diagonal.guess(start.gradient()));
  }

  @Override
  public Change learn(PhasePoint draw, double progress, Metric metric) {
    if (windows.isOver()) {
      return Change.NONE;
    }
    diagonal.add(draw);
    if (diagonal.count() < FEWEST_DRAWS) {
      return Change.NONE;
    }
    metric.setDiagonal(diagonal.estimate());
    Change change = diagonal.count() == FEWEST_DRAWS ? Change.ABRUPT : Change.GRADUAL;
    if (windows.closes(progress, diagonal.countInWindow())) {
      diagonal.nextWindow();
    }
    return change;
  }

  @Override
  public void persist(State state) {
    diagonal.persist(state.part("diagonal"));
    windows.persist(state.part("windows"));
  }
}
