package org.fermiac.stan.runtime;

/** Bessel and Lambert functions, for real orders and large arguments. */
public final class Transcendentals {
  private Transcendentals() {}

  /** The power series, summed outwards from its largest term; Hankel's expansion far out. */
  public static double logBesselI(double order, double x) {
    if (!(order >= 0 && x > 0 && order < 1e6)) {
      return x != 0 ? Double.NaN : order == 0 ? 0 : Double.NEGATIVE_INFINITY;
    } else if (x > 500 + 10 * order * order) {
      double sum = 0;
      double term = 1;
      for (int k = 1; k < 12; k++) {
        sum += term;
        term *= ((2.0 * k - 1) * (2 * k - 1) - 4 * order * order) / (8 * k * x);
      }
      return x - 0.5 * Math.log(2 * Math.PI * x) + Math.log(sum);
    }
    double quarter = x * x / 4;
    double peak = Math.floor((Math.hypot(order, x) - order) / 2);
    double sum = 1;
    double term = 1;
    for (double k = peak + 1; term > 1e-17; k++) {
      term *= quarter / (k * (k + order));
      sum += term;
    }
    term = 1;
    for (double k = peak; k > 0 && term > 1e-17; k--) {
      term *= k * (k + order) / quarter;
      sum += term;
    }
    return (2 * peak + order) * Math.log(x / 2)
        - Gammas.logGamma(peak + 1)
        - Gammas.logGamma(peak + order + 1)
        + Math.log(sum);
  }

  /**
   * The trapezoid rule on the integral of exp(-x cosh t) cosh(vt), which converges geometrically.
   */
  public static double besselK(double order, double x) {
    if (!(x > 0 && Math.abs(order) < 1e4)) {
      return x == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    double step = 0.2 / Math.sqrt(1 + x + Math.abs(order));
    double term = Math.exp(-x);
    double sum = term / 2;
    for (int k = 1; term > 1e-18 * sum; k++) {
      double decay = x * Math.cosh(k * step);
      term = 0.5 * (Math.exp(order * k * step - decay) + Math.exp(-order * k * step - decay));
      sum += term;
    }
    return sum * step;
  }

  /** The midpoint rule on Bessel's integral, whose integrand is periodic for an integer order. */
  public static double besselJ(double order, double x) {
    double panels = Math.ceil(Math.abs(x) + Math.abs(order)) + 32;
    if (!(panels < 1e7) || order != Math.rint(order)) {
      return Double.NaN;
    }
    double sum = 0;
    for (int k = 0; k < panels; k++) {
      double t = Math.PI * (k + 0.5) / panels;
      sum += Math.cos(order * t - x * Math.sin(t));
    }
    return sum / panels;
  }

  public static double lambertW0(double x) {
    return halley(
        x,
        x < -0.25
            ? Math.sqrt(2 * (Math.E * x + 1)) - 1
            : x < 3 ? Scalars.log1p(x) : Math.log(x / Math.log(x)));
  }

  public static double lambertWm1(double x) {
    return halley(x, x < -0.25 ? -Math.sqrt(2 * (Math.E * x + 1)) - 1 : Math.log(x / Math.log(-x)));
  }

  private static double halley(double x, double start) {
    double w = start;
    for (int k = 0; k < 8 && w != -1; k++) {
      double residual = w - x * Math.exp(-w);
      w -= residual / (w + 1 - (w + 2) * residual / (2 * w + 2));
    }
    return w;
  }
}
