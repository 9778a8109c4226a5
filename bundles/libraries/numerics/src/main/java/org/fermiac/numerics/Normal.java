package org.fermiac.numerics;

/**
 * The standard normal distribution, to nearly full relative precision in both tails.
 *
 * <p>Rational approximations make these functions cheap enough to call for each draw: Cody's (1969)
 * for the distribution function and Wichura's (1988, AS 241) for the quantile.
 */
public final class Normal {
  /** The logarithm of √(2π). */
  public static final double LOG_SQRT_TWO_PI = 0.9189385332046728;

  private static final double QUARTILE = 0.67448975;
  private static final double FAR_TAIL = Math.sqrt(32);
  private static final double DENSITY_AT_ZERO = 0.3989422804014327;

  // Coefficients run from the highest power down.
  private static final double[] CDF_CENTRE_TOP = {
    0.06568233791820745,
    2.2352520354606837,
    161.02823106855587,
    1067.6894854603709,
    18154.98125334356
  };
  private static final double[] CDF_CENTRE_BOTTOM = {
    1, 47.202581904688245, 976.0985517377767, 10260.932208618979, 45507.78933502673
  };
  private static final double[] CDF_NEAR_TOP = {
    1.0765576773720192e-8,
    0.39894151208813466,
    8.883149794388377,
    93.50665613217785,
    597.2702763948002,
    2494.5375852903726,
    6848.190450536283,
    11602.65143764735,
    9842.714838383978
  };
  private static final double[] CDF_NEAR_BOTTOM = {
    1,
    22.266688044328117,
    235.387901782625,
    1519.3775994075547,
    6485.558298266761,
    18615.571640885097,
    34900.95272114598,
    38912.00328609327,
    19685.429676859992
  };
  private static final double[] CDF_FAR_TOP = {
    0.023073441764940174,
    0.215898534057957,
    0.12740116116024736,
    0.022235277870649807,
    0.0014216191932278934,
    2.9112874951168793e-5
  };
  private static final double[] CDF_FAR_BOTTOM = {
    1,
    1.284260096144911,
    0.4682382124808651,
    0.06598813786892856,
    0.0037823963320275824,
    7.297515550839662e-5
  };
  private static final double[] QUANTILE_CENTRE_TOP = {
    2509.0809287301227,
    33430.57558358813,
    67265.7709270087,
    45921.95393154987,
    13731.69376550946,
    1971.5909503065513,
    133.14166789178438,
    3.3871328727963665
  };
  private static final double[] QUANTILE_CENTRE_BOTTOM = {
    5226.495278852546,
    28729.085735721943,
    39307.89580009271,
    21213.794301586597,
    5394.196021424751,
    687.1870074920579,
    42.31333070160091,
    1
  };
  private static final double[] QUANTILE_NEAR_TOP = {
    0.0007745450142783414,
    0.022723844989269184,
    0.2417807251774506,
    1.2704582524523684,
    3.6478483247632045,
    5.769497221460691,
    4.630337846156546,
    1.4234371107496835
  };
  private static final double[] QUANTILE_NEAR_BOTTOM = {
    1.0507500716444169e-9,
    0.0005475938084995345,
    0.015198666563616457,
    0.14810397642748008,
    0.6897673349851,
    1.6763848301838038,
    2.053191626637759,
    1
  };
  private static final double[] QUANTILE_FAR_TOP = {
    2.0103343992922881e-7,
    2.7115555687434876e-5,
    0.0012426609473880784,
    0.026532189526576124,
    0.29656057182850487,
    1.7848265399172913,
    5.463784911164114,
    6.657904643501103
  };
  private static final double[] QUANTILE_FAR_BOTTOM = {
    2.0442631033899397e-15,
    1.421511758316446e-7,
    1.8463183175100548e-5,
    0.0007868691311456133,
    0.014875361290850615,
    0.1369298809227358,
    0.599832206555888,
    1
  };

  private Normal() {}

  /** Returns the normalised log density. */
  public static double logDensity(double z) {
    return -0.5 * z * z - LOG_SQRT_TWO_PI;
  }

  /** Returns the probability of a value below {@code z}. */
  public static double cdf(double z) {
    double distance = Math.abs(z);
    if (distance <= QUARTILE) {
      return 0.5 + z * ratio(CDF_CENTRE_TOP, CDF_CENTRE_BOTTOM, z * z);
    }
    double tail = Math.exp(-0.5 * z * z) * scaledTail(distance);
    return z < 0 ? tail : 1 - tail;
  }

  /** Returns the log of {@link #cdf}, which stays finite long after that underflows. */
  public static double logCdf(double z) {
    return z < -QUARTILE ? -0.5 * z * z + Math.log(scaledTail(-z)) : Math.log1p(-cdf(-z));
  }

  /** Returns the inverse of {@link #cdf}: infinite at 0 and 1, and NaN outside them. */
  public static double quantile(double p) {
    double centred = p - 0.5;
    if (Math.abs(centred) <= 0.425) {
      return centred
          * ratio(QUANTILE_CENTRE_TOP, QUANTILE_CENTRE_BOTTOM, 0.180625 - centred * centred);
    }
    double r = Math.sqrt(-Math.log(Math.min(p, 1 - p)));
    if (r == Double.POSITIVE_INFINITY) {
      return Math.copySign(r, centred);
    }
    double distance =
        r <= 5
            ? ratio(QUANTILE_NEAR_TOP, QUANTILE_NEAR_BOTTOM, r - 1.6)
            : ratio(QUANTILE_FAR_TOP, QUANTILE_FAR_BOTTOM, r - 5);
    return Math.copySign(distance, centred);
  }

  /** The upper tail probability times exp(z²/2). */
  private static double scaledTail(double z) {
    if (z <= FAR_TAIL) {
      return ratio(CDF_NEAR_TOP, CDF_NEAR_BOTTOM, z);
    }
    double inverseSquare = 1 / (z * z);
    return (DENSITY_AT_ZERO - inverseSquare * ratio(CDF_FAR_TOP, CDF_FAR_BOTTOM, inverseSquare))
        / z;
  }

  private static double ratio(double[] top, double[] bottom, double x) {
    double numerator = top[0];
    double denominator = bottom[0];
    for (int i = 1; i < top.length; i++) {
      numerator = numerator * x + top[i];
      denominator = denominator * x + bottom[i];
    }
    return numerator / denominator;
  }
}
