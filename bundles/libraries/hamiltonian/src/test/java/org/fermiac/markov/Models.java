package org.fermiac.markov;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;

/** Small targets whose moments follow from mathematics. */
public final class Models {
  private Models() {}

  /** A target with the mean and the standard deviation of each coordinate. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Known(Gradient function, double[] means, double[] sds) implements Model, Gradient {
    @Override
    public Space space() {
      return Space.reals("x", means.length);
    }

    @Override
    public Density newDensity() {
      double[] unused = new double[means.length];
      return x -> function.logDensity(x, unused);
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      return function.logDensity(point, gradient);
    }
  }

  /** A Gaussian in which coordinates i and j have the correlation rho^|i − j|. */
  public static Known gaussian(double[] means, double[] sds, double rho) {
    Gradient function =
        (x, gradient) -> {
          double sum = 0;
          double previous = 0;
          for (int i = 0; i < x.length; i++) {
            double z = (x[i] - means[i]) / sds[i];
            double residual = z - rho * previous;
            double pull = i == 0 ? residual : residual / (1 - rho * rho);
            sum += residual * pull;
            gradient[i] = -pull / sds[i];
            if (i > 0) {
              gradient[i - 1] += rho * pull / sds[i - 1];
            }
            previous = z;
          }
          return -sum / 2;
        };
    return new Known(function, means, sds);
  }

  public static Known standard(int dimension) {
    return gaussian(new double[dimension], filled(dimension, 1), 0);
  }

  /** Correlated, with scales from 0.001 to 100, and thousands of them from any starting point. */
  public static Known badlyScaled() {
    return gaussian(new double[] {5, -300, 0.5, 20}, new double[] {0.001, 100, 0.05, 1}, 0.7);
  }

  /** Logarithms of exponential variates, which follow a reflected Gumbel distribution. */
  public static Known skewed(int dimension) {
    Gradient function =
        (x, gradient) -> {
          double sum = 0;
          for (int i = 0; i < x.length; i++) {
            gradient[i] = 1 - Math.exp(x[i]);
            sum += x[i] + gradient[i];
          }
          return sum;
        };
    return new Known(
        function, filled(dimension, -0.5772156649), filled(dimension, Math.PI / Math.sqrt(6)));
  }

  /** A standard normal in two dimensions whose density is NaN where x[1] is negative. */
  public static Known halfNaN() {
    Known whole = standard(2);
    return new Known(
        (x, gradient) -> x[0] < 0 ? Double.NaN : whole.logDensity(x, gradient),
        new double[] {Math.sqrt(2 / Math.PI), 0},
        new double[] {Math.sqrt(1 - 2 / Math.PI), 1});
  }

  /** The same density everywhere on the plane. */
  public static Known improper() {
    Gradient function =
        (x, gradient) -> {
          Arrays.fill(gradient, 0);
          return 0;
        };
    return new Known(function, new double[2], new double[2]);
  }

  /** Two coordinates of three states that must be equal, with probabilities 0.1, 0.2 and 0.7. */
  public static Model locked() {
    List<String> states = List.of("a", "b", "c");
    double[] probabilities = {0.1, 0.2, 0.7};
    return of(
        Space.of(List.of(Variable.finite("u", states), Variable.finite("v", states))),
        x -> x[0] == x[1] ? Math.log(probabilities[(int) x[0]]) : Double.NEGATIVE_INFINITY);
  }

  /** A target that offers nothing but its density. */
  public static Model of(Space space, Density density) {
    return new Model() {
      @Override
      public Space space() {
        return space;
      }

      @Override
      public Density newDensity() {
        return density;
      }
    };
  }

  /** The same density, with other starting points. */
  public static Model startedBy(Model model, ExactDraws starts) {
    return new Model() {
      @Override
      public Space space() {
        return model.space();
      }

      @Override
      public Density newDensity() {
        return model.newDensity();
      }

      @Override
      public void disperse(UniformRandomProvider random, double[] point) {
        starts.draw(random, point);
      }
    };
  }

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
