package org.fermiac.numerics.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Context;
import org.fermiac.core.SamplingException;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.linear.Cholesky;
import org.fermiac.numerics.weights.Cloud;
import org.fermiac.numerics.weights.Weights;

/**
 * Fits a proposal to a target. It climbs from several starting points and puts a Student-t at each
 * mode. If a pilot sample shows that to be poor, as on a funnel or a ring, it matches the moments
 * of flattened importance weights instead (Koblents and Míguez 2015), and keeps the better fit.
 */
public final class Fit {
  /** Climbing stops once this many starts running, for each peak found, have found no other. */
  private static final int PATIENCE = 8;

  private static final int MAX_MODES = 32;
  private static final int MAX_ROUNDS = 25;

  /** A mode whose log mass is this far below the largest is left out. */
  private static final double NEGLIGIBLE = 20;

  private final Context context;
  private final Surface surface;
  private final double freedom;
  private final int pilotSize;
  private final List<double[]> starts = new ArrayList<>();

  private Fit(Context context, double freedom) {
    this.context = context;
    this.freedom = freedom;
    surface = Surface.of(context);
    long wanted = Math.min(200 + 20L * surface.dimension(), 1000);
    pilotSize = (int) Math.max(20, Math.min(wanted, surface.remaining() / 12));
  }

  /**
   * Fits with the chain's random numbers, spending at most about a quarter of its budget.
   *
   * @param degreesOfFreedom of each component; infinite for Gaussians
   * @throws SamplingException if the target looks improper
   */
  public static Mixture of(Context context, double degreesOfFreedom) {
    return new Fit(context, degreesOfFreedom).fit();
  }

  private Mixture fit() {
    List<Mode> modes = modes();
    boolean regular = modes.stream().allMatch(Mode::isRegular);
    Pilot best = pilot(atModes(modes));
    // Even a perfect scale loses draws to the Student-t's tails as the dimension grows.
    double attainable = Math.min(1, Math.sqrt(freedom / surface.dimension()));
    if (regular && (best.efficiency() > 0.4 * attainable || pilotSize < 5 * surface.dimension())) {
      return best.proposal;
    }
    Pilot fromModes = refine(best, surface.remaining() / 2);
    if (starts.size() < 2 || surface.remaining() < pilotSize) {
      return fromModes.proposal;
    }
    Pilot fromStarts = refine(pilot(aroundStarts()), 0);
    return (fromStarts.beats(fromModes) ? fromStarts : fromModes).proposal;
  }

  private List<Mode> modes() {
    List<Mode> modes = new ArrayList<>();
    long reserve = surface.remaining() / 2;
    int fruitless = 0;
    while (starts.size() < PATIENCE) {
      starts.add(context.startingPoint());
    }
    for (int n = 0;
        fruitless < PATIENCE * Math.max(1, modes.stream().filter(Mode::isRegular).count())
            && modes.size() < MAX_MODES;
        n++) {
      if (n > 0 && surface.remaining() <= reserve) {
        break;
      }
      if (n == starts.size()) {
        starts.add(context.startingPoint());
      }
      Mode mode = new ModeSearch(surface, starts.get(n), n == 0 ? reserve / 2 : reserve).run(modes);
      boolean isNew =
          modes.stream().noneMatch(known -> known.holds(mode.point(), mode.logDensity()))
              && (n == 0 || mode.isRegular() || surface.remaining() > reserve);
      fruitless = isNew && mode.isRegular() ? 0 : fruitless + 1;
      if (isNew) {
        modes.add(mode);
      }
    }
    double largest = modes.stream().mapToDouble(Mode::logMass).max().orElseThrow();
    return modes.stream().filter(mode -> mode.logMass() >= largest - NEGLIGIBLE).toList();
  }

  private Mixture atModes(List<Mode> modes) {
    double[] weights = modes.stream().mapToDouble(Mode::logMass).toArray();
    LogSpace.normalise(weights, weights);
    // Laplace's masses can be far out, so every mode keeps some weight.
    Arrays.setAll(weights, k -> weights[k] + 0.1 / weights.length);
    return new Mixture(
        modes.stream().map(m -> Mixture.elliptical(freedom, m.point(), m.covariance())).toList(),
        weights);
  }

  private Mixture aroundStarts() {
    double[] centre = new double[surface.dimension()];
    double[] spread = new double[centre.length];
    for (int i = 0; i < centre.length; i++) {
      int coordinate = i;
      double[] values = starts.stream().mapToDouble(start -> start[coordinate]).toArray();
      double sd = Math.sqrt(Vectors.variance(values));
      centre[i] = Vectors.mean(values);
      spread[i] = sd > 0 && Double.isFinite(sd) ? sd : 1;
    }
    return Mixture.of(freedom, centre, Cholesky.diagonal(spread));
  }

  private Pilot refine(Pilot first, long reserve) {
    Pilot best = first;
    Pilot latest = first;
    for (int round = 0; round < MAX_ROUNDS && surface.remaining() - reserve >= pilotSize; round++) {
      if (latest.efficiency() == 0 || (round > 1 && latest.efficiency() > 0.5)) {
        break;
      }
      double[] weights = latest.logWeights.clone();
      Vectors.scale(Cloud.flatteningPower(weights, 0.2, 1), weights);
      LogSpace.normalise(weights, weights);
      Elliptical next =
          Cloud.refit(
              latest.proposal.enclosing(freedom), surface.dimension(), latest.points, weights);
      latest = pilot(Mixture.of(freedom, next.centre(), next.scale()));
      best = latest.beats(best) ? latest : best;
    }
    return best;
  }

  private Pilot pilot(Mixture proposal) {
    double[][] points = new double[pilotSize][surface.dimension()];
    double[] logWeights = new double[pilotSize];
    for (int n = 0; n < pilotSize; n++) {
      double logProposal = proposal.draw(context.random(), points[n]);
      double logDensity = surface.value(points[n]);
      logWeights[n] = Double.isFinite(logDensity) ? logDensity - logProposal : logDensity;
    }
    return new Pilot(proposal, points, logWeights);
  }

  /** A trial sample from a proposal. */
  private static final class Pilot {
    final Mixture proposal;
    final double[][] points;
    final double[] logWeights;

    Pilot(Mixture proposal, double[][] points, double[] logWeights) {
      this.proposal = proposal;
      this.points = points;
      this.logWeights = logWeights;
    }

    double efficiency() {
      return Weights.kishEss(logWeights) / logWeights.length;
    }

    /**
     * Even weights are not enough, since a proposal that misses most of the mass can have them. The
     * score is the total weight, which shows the mass found, times the efficiency.
     */
    boolean beats(Pilot other) {
      return score() > other.score();
    }

    private double score() {
      // The three largest weights are left out, so that a lucky draw cannot win.
      double[] sorted = Arrays.stream(logWeights).sorted().toArray();
      return 2 * LogSpace.logSumExp(sorted, 0, sorted.length - 3) + Math.log(efficiency());
    }
  }
}
