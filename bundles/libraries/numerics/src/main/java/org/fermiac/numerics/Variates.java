package org.fermiac.numerics;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Random variates that allocate nothing and keep no state outside the generator, so that saving the
 * generator is enough for a checkpoint.
 */
public final class Variates {
  // The ziggurat of Marsaglia and Tsang (2000): 256 layers of equal area under exp(−x²/2).
  private static final int LAYERS = 256;
  private static final double TAIL_START = 3.654152885361009;
  private static final double LAYER_AREA = 0.004928673233974658;
  private static final double[] WIDTH = new double[LAYERS + 1];
  private static final double[] HEIGHT = new double[LAYERS + 1];

  static {
    WIDTH[1] = TAIL_START;
    HEIGHT[1] = StrictMath.exp(-0.5 * TAIL_START * TAIL_START);
    WIDTH[0] = LAYER_AREA / HEIGHT[1];
    for (int layer = 2; layer < LAYERS; layer++) {
      HEIGHT[layer] = HEIGHT[layer - 1] + LAYER_AREA / WIDTH[layer - 1];
      WIDTH[layer] = Math.sqrt(-2 * StrictMath.log(HEIGHT[layer]));
    }
    HEIGHT[LAYERS] = 1;
  }

  private Variates() {}

  /** Draws uniformly from the open interval (0, 1), so that its log and quantiles are finite. */
  public static double openUniform(UniformRandomProvider random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Draws from the standard normal distribution. */
  public static double normal(UniformRandomProvider random) {
    long bits = random.nextLong();
    int layer = (int) bits & (LAYERS - 1);
    double x = (bits >> 11) * 0x1p-52 * WIDTH[layer];
    return Math.abs(x) < WIDTH[layer + 1] ? x : normalAtEdge(random, layer, x);
  }

  /** Fills an array with independent standard normal draws. */
  public static void normal(UniformRandomProvider random, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = normal(random);
    }
  }

  private static double normalAtEdge(UniformRandomProvider random, int layer, double x) {
    if (layer == 0) {
      double excess;
      do {
        excess = exponential(random) / TAIL_START;
      } while (2 * exponential(random) < excess * excess);
      return Math.copySign(TAIL_START + excess, x);
    }
    double y = HEIGHT[layer] + random.nextDouble() * (HEIGHT[layer + 1] - HEIGHT[layer]);
    return y < Math.exp(-0.5 * x * x) ? x : normal(random);
  }

  /** Draws from the exponential distribution of mean 1. */
  public static double exponential(UniformRandomProvider random) {
    return -Math.log(openUniform(random));
  }

  /** Draws from the gamma distribution of scale 1 (Marsaglia and Tsang 2000). */
  public static double gamma(UniformRandomProvider random, double shape) {
    if (!(shape > 0 && Double.isFinite(shape))) {
      throw new IllegalArgumentException(
          "A gamma shape must be positive and finite, not " + shape + ".");
    }
    if (shape < 1) {
      return gamma(random, shape + 1) * Math.exp(-exponential(random) / shape);
    }
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double z = normal(random);
      double root = 1 + c * z;
      if (root > 0) {
        double v = root * root * root;
        double u = openUniform(random);
        double square = z * z;
        if (u < 1 - 0.0331 * square * square
            || Math.log(u) < 0.5 * square + d * (1 - v + Math.log(v))) {
          return d * v;
        }
      }
    }
  }

  /** Draws from the chi-squared distribution. */
  public static double chiSquared(UniformRandomProvider random, double degreesOfFreedom) {
    return 2 * gamma(random, degreesOfFreedom / 2);
  }

  /** Draws a direction: a point uniform on the unit sphere. */
  public static void onSphere(UniformRandomProvider random, double[] into) {
    double norm;
    do {
      normal(random, into);
      norm = Vectors.norm(into);
    } while (norm == 0 && into.length > 0);
    Vectors.scale(1 / norm, into);
  }

  /** Draws a point uniform in the unit ball. */
  public static void inBall(UniformRandomProvider random, double[] into) {
    onSphere(random, into);
    Vectors.scale(Math.pow(random.nextDouble(), 1.0 / into.length), into);
  }

  /** Puts the values in a uniformly random order. */
  public static void shuffle(UniformRandomProvider random, int[] values) {
    for (int last = values.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int moved = values[other];
      values[other] = values[last];
      values[last] = moved;
    }
  }
}
