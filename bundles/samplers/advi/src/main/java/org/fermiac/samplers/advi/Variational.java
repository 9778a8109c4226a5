package org.fermiac.samplers.advi;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.fermiac.core.State;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.fit.Mode;

/** A Gaussian x = mean + L z that can be nudged. Row i of L ends at the diagonal. */
final class Variational {
  /** The most by which one step may change L, relative to itself. */
  private static final double MAX_CHANGE = 0.5;

  /** Random shears inflate a full-rank L, so they are held more tightly. */
  private static final double MAX_SHEAR = 0.25;

  final double[] mean;

  /** Each row holds one entry for a mean-field Gaussian, and i + 1 for a full-rank one. */
  private final double[][] rows;

  private final boolean fullRank;

  Variational(double[] mean, boolean fullRank, IntToDoubleFunction sd) {
    this.mean = mean.clone();
    this.fullRank = fullRank;
    rows = new double[mean.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[fullRank ? i + 1 : 1];
      rows[i][rows[i].length - 1] = sd.applyAsDouble(i);
    }
  }

  /** The member of the family that would be best if the target were its Laplace approximation. */
  static Variational at(Mode mode, boolean fullRank) {
    if (!fullRank) {
      double[][] precision = mode.covariance().inverse();
      return new Variational(mode.point(), false, i -> 1 / Math.sqrt(precision[i][i]));
    }
    Variational fit = new Variational(mode.point(), true, i -> 1);
    double[][] factor = mode.covariance().toFactor();
    Arrays.setAll(fit.rows, i -> Arrays.copyOf(factor[i], i + 1));
    return fit;
  }

  Variational copy() {
    Variational copy = new Variational(mean, fullRank, i -> 1);
    copy.set(this);
    return copy;
  }

  void set(Variational other) {
    System.arraycopy(other.mean, 0, mean, 0, mean.length);
    Arrays.setAll(rows, i -> other.rows[i].clone());
  }

  /** Moves every number this share of the way to another's. */
  void blend(Variational other, double share) {
    for (int i = 0; i < rows.length; i++) {
      mean[i] = (1 - share) * mean[i] + share * other.mean[i];
      Vectors.scale(1 - share, rows[i]);
      Vectors.addScaled(share, other.rows[i], rows[i]);
    }
  }

  /** Replaces z by L z. */
  void stretch(double[] z) {
    for (int i = rows.length - 1; i >= 0; i--) {
      double sum = 0;
      for (int k = 0, first = first(i); k < rows[i].length; k++) {
        sum += rows[i][k] * z[first + k];
      }
      z[i] = sum;
    }
  }

  /** Replaces z by the point that it stands for. */
  void colour(double[] z) {
    stretch(z);
    Vectors.addScaled(1, mean, z);
  }

  /** Replaces a gradient in x by the gradient in z. */
  void pullBack(double[] gradient) {
    for (int i = 0; i < rows.length; i++) {
      double value = gradient[i];
      gradient[i] = 0;
      for (int k = 0, first = first(i); k < rows[i].length; k++) {
        gradient[first + k] += rows[i][k] * value;
      }
    }
  }

  private int first(int row) {
    return fullRank ? 0 : row;
  }

  /** The log density at the point that z stands for. */
  double logDensity(double[] z) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += Normal.logDensity(z[i]) - Math.log(rows[i][rows[i].length - 1]);
    }
    return sum;
  }

  /**
   * Takes a natural-gradient step in L (Tan 2025): multiplies it by the identity plus the lower
   * triangle of push zᵀ, with the diagonal halved and kept positive.
   */
  void reshape(double[] push, double[] z) {
    double damping = fullRank ? Math.min(1, MAX_SHEAR / (Vectors.norm(push) * Vectors.norm(z))) : 1;
    double[] growth = new double[z.length];
    Arrays.setAll(
        growth,
        j -> Math.exp(0.5 * Math.max(-MAX_CHANGE, Math.min(MAX_CHANGE, damping * push[j] * z[j]))));
    for (int i = 0; i < rows.length; i++) {
      double later = 0;
      for (int k = rows[i].length - 1, first = first(i); k >= 0; k--) {
        double entry = rows[i][k];
        rows[i][k] = entry * growth[first + k] + later * z[first + k];
        later += entry * damping * push[first + k];
      }
    }
  }

  /**
   * The root mean square, over coordinates, of the change in mean and L, in standard deviations.
   */
  double distance(Variational other) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum +=
          (Math.pow(mean[i] - other.mean[i], 2) + Vectors.squaredDistance(rows[i], other.rows[i]))
              / Vectors.dot(rows[i], rows[i]);
    }
    return Math.sqrt(sum / rows.length);
  }

  boolean hasRunAway() {
    return !(Vectors.norm(mean) < 1e100)
        || Arrays.stream(rows).anyMatch(row -> !(Vectors.norm(row) < 1e50));
  }

  void persist(State state) {
    state.reals("mean", mean);
    state.matrix("rows", rows);
  }
}
