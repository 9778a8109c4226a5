package org.fermiac.targets.distribution;

import static org.fermiac.targets.distribution.Parameter.ALPHA;
import static org.fermiac.targets.distribution.Parameter.BETA;
import static org.fermiac.targets.distribution.Parameter.DF;
import static org.fermiac.targets.distribution.Parameter.DF2;
import static org.fermiac.targets.distribution.Parameter.LOCATION;
import static org.fermiac.targets.distribution.Parameter.LOWER;
import static org.fermiac.targets.distribution.Parameter.MEAN;
import static org.fermiac.targets.distribution.Parameter.MODE;
import static org.fermiac.targets.distribution.Parameter.N;
import static org.fermiac.targets.distribution.Parameter.P;
import static org.fermiac.targets.distribution.Parameter.POPULATION;
import static org.fermiac.targets.distribution.Parameter.RATE;
import static org.fermiac.targets.distribution.Parameter.SCALE;
import static org.fermiac.targets.distribution.Parameter.SD;
import static org.fermiac.targets.distribution.Parameter.SHAPE;
import static org.fermiac.targets.distribution.Parameter.SUCCESSES;
import static org.fermiac.targets.distribution.Parameter.UPPER;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.LaplaceDistribution;
import org.apache.commons.math3.distribution.LevyDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.NakagamiDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.InputException;
import org.fermiac.core.Moments;
import org.fermiac.core.Names;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.distributions.StudentT;

/**
 * The catalogue. Commons Math's own generators are never used, hence the nulls that stand for them.
 */
final class Families {
  static final List<Family> ALL =
      List.of(
          Family.of("normal", p -> normal(p[0], p[1])).with(MEAN, 0).with(SD, 1),
          Family.of("beta", p -> beta(p[0], p[1])).with(ALPHA, 2).with(BETA, 5),
          Family.of(
                  "cauchy",
                  p -> Continuous.of(new CauchyDistribution(null, p[0], p[1]), noMoments()))
              .with(LOCATION, 0)
              .with(SCALE, 1),
          Family.of("chi-squared", p -> gamma(p[0] / 2, 2)).with(DF, 4),
          Family.of("exponential", p -> exponential(p[0])).with(RATE, 1),
          Family.of("f", p -> fisher(p[0], p[1])).with(DF, 5).with(DF2, 20),
          Family.of("gamma", p -> gamma(p[0], p[1])).with(SHAPE, 2).with(SCALE, 1),
          Family.of("gumbel", p -> gumbel(p[0], p[1])).with(LOCATION, 0).with(SCALE, 1),
          Family.of("laplace", p -> laplace(p[0], p[1])).with(LOCATION, 0).with(SCALE, 1),
          Family.of("levy", p -> levy(p[0], p[1])).with(LOCATION, 0).with(SCALE, 1),
          Family.of("logistic", p -> logistic(p[0], p[1])).with(LOCATION, 0).with(SCALE, 1),
          Family.of("log-normal", p -> logNormal(p[0], p[1])).with(LOCATION, 0).with(SCALE, 1),
          Family.of("nakagami", p -> nakagami(p[0], p[1])).with(SHAPE, 1).with(SCALE, 1),
          Family.of("pareto", p -> pareto(p[0], p[1])).with(SCALE, 1).with(SHAPE, 5),
          Family.of("student-t", p -> studentT(p[0])).with(DF, 5),
          Family.of("triangular", p -> triangular(p[0], p[1], p[2]))
              .with(LOWER, 0)
              .with(MODE, 0.5)
              .with(UPPER, 1),
          Family.of("uniform", p -> uniform(p[0], p[1])).with(LOWER, 0).with(UPPER, 1),
          Family.of("weibull", p -> weibull(p[0], p[1])).with(SHAPE, 1.5).with(SCALE, 1),
          Family.of(
                  "bernoulli",
                  p ->
                      Discrete.categorical(List.of("0", "1"), new double[] {1 - p[0], p[0]}, false))
              .with(P, 0.5),
          Family.of("binomial", p -> Discrete.of(new BinomialDistribution(null, (int) p[0], p[1])))
              .with(N, 10)
              .with(P, 0.5),
          Family.of("geometric", p -> pascal(1, p[0])).with(P, 0.5),
          Family.of(
                  "hypergeometric",
                  p ->
                      Discrete.of(
                          new HypergeometricDistribution(null, (int) p[0], (int) p[1], (int) p[2])))
              .with(POPULATION, 50)
              .with(SUCCESSES, 20)
              .with(N, 10),
          Family.of("pascal", p -> pascal((int) p[0], p[1])).with(SUCCESSES, 3).with(P, 0.5),
          Family.of("poisson", p -> poisson(p[0])).with(MEAN, 4),
          Family.of("uniform-integer", p -> uniformInteger(p[0], p[1]))
              .with(LOWER, 1)
              .with(UPPER, 6),
          Family.of("zipf", p -> zipf((int) p[0], p[1])).with(N, 10).with(SHAPE, 1));

  private static final double EULER = 0.5772156649015329;
  private static final double APERY = 1.2020569031595942;
  private static final int MOST_RANKS = 1_000_000;

  private Families() {}

  static Family named(String name) {
    return ALL.stream()
        .filter(family -> family.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no distribution \""
                        + name
                        + "\". "
                        + Names.suggestion(name, names())));
  }

  static List<String> names() {
    return ALL.stream().map(Family::name).toList();
  }

  private static Univariate normal(double mean, double sd) {
    return Continuous.of(
            new NormalDistribution(null, mean, sd),
            Moments.normal(mean, sd),
            u -> mean + sd * Normal.quantile(u))
        .drawnBy(random -> mean + sd * Variates.normal(random));
  }

  private static Univariate beta(double a, double b) {
    BetaDistribution beta = new BetaDistribution(null, a, b);
    // Its constant is set on first use, which must come before threads share it.
    beta.logDensity(0.5);
    return Continuous.generated(
        beta,
        fromPowers(beta, k -> rising(a, k) / rising(a + b, k)),
        random -> LogSpace.logistic(logGamma(random, a) - logGamma(random, b)));
  }

  /**
   * The log of a gamma variate, which stays finite at shapes so small that the variate underflows.
   */
  private static double logGamma(UniformRandomProvider random, double shape) {
    return Math.log(Variates.gamma(random, shape + 1)) - Variates.exponential(random) / shape;
  }

  private static Univariate exponential(double rate) {
    return Continuous.of(
        new ExponentialDistribution(null, 1 / rate),
        standardised(1 / rate, 1 / rate, 2, 9),
        u -> -Math.log1p(-u) / rate);
  }

  private static Univariate fisher(double d1, double d2) {
    FDistribution f = new FDistribution(null, d1, d2);
    return Continuous.generated(
        f,
        fromPowers(
            f,
            k ->
                d2 > 2 * k
                    ? Math.pow(d2 / d1, k) * rising(d1 / 2, k) / rising(d2 / 2 - k, k)
                    : Double.NaN),
        random -> d2 / d1 * Math.exp(logGamma(random, d1 / 2) - logGamma(random, d2 / 2)));
  }

  private static Univariate gamma(double shape, double scale) {
    double root = Math.sqrt(shape);
    double constant = -Gamma.logGamma(shape) - Math.log(scale);
    return Continuous.generated(
            new GammaDistribution(null, shape, scale),
            standardised(shape * scale, root * scale, 2 / root, 3 + 6 / shape),
            random -> scale * Variates.gamma(random, shape))
        .withLogDensity(x -> constant + (shape - 1) * (Math.log(x) - Math.log(scale)) - x / scale);
  }

  private static Univariate gumbel(double location, double scale) {
    double sd = Math.PI / Math.sqrt(6);
    return Continuous.of(
            new GumbelDistribution(null, location, scale),
            standardised(location + EULER * scale, sd * scale, 2 * APERY / (sd * sd * sd), 5.4))
        .withLogDensity(
            x -> (location - x) / scale - Math.exp((location - x) / scale) - Math.log(scale));
  }

  private static Univariate laplace(double location, double scale) {
    return Continuous.of(
            new LaplaceDistribution(null, location, scale),
            standardised(location, Math.sqrt(2) * scale, 0, 6))
        .withLogDensity(x -> -Math.abs(x - location) / scale - Math.log(2 * scale));
  }

  private static Univariate levy(double location, double scale) {
    return Continuous.of(
            new LevyDistribution(null, location, scale),
            noMoments(),
            u -> location + scale / Math.pow(Normal.quantile(u / 2), 2))
        .withLogDensity(
            x ->
                0.5 * (Math.log(scale) - scale / (x - location) - 3 * Math.log(x - location))
                    - Normal.LOG_SQRT_TWO_PI);
  }

  /** Commons Math 3.6.1 divides this variance by the squared scale where it should multiply. */
  private static Univariate logistic(double location, double scale) {
    return Continuous.of(
            new LogisticDistribution(null, location, scale),
            standardised(location, Math.PI * scale / Math.sqrt(3), 0, 4.2))
        .withLogDensity(
            x ->
                (location - x) / scale
                    - 2 * LogSpace.log1pExp((location - x) / scale)
                    - Math.log(scale));
  }

  private static Univariate logNormal(double mean, double sd) {
    LogNormalDistribution logNormal = new LogNormalDistribution(null, mean, sd);
    return Continuous.of(
        logNormal,
        fromPowers(logNormal, k -> Math.exp(k * (mean + k * sd * sd / 2))),
        u -> Math.exp(mean + sd * Normal.quantile(u)));
  }

  /** The scale is the mean square. */
  private static Univariate nakagami(double shape, double scale) {
    double mean =
        Math.exp(Gamma.logGamma(shape + 0.5) - Gamma.logGamma(shape)) * Math.sqrt(scale / shape);
    double constant = Math.log(2) + shape * Math.log(shape / scale) - Gamma.logGamma(shape);
    if (shape < 0.5) {
      throw new InputException("shape must be at least 0.5.");
    }
    return Continuous.generated(
            new NakagamiDistribution(
                null, shape, scale, NakagamiDistribution.DEFAULT_INVERSE_ABSOLUTE_ACCURACY),
            Moments.exact(mean, scale - mean * mean, scale * scale / shape),
            random -> Math.sqrt(scale / shape * Variates.gamma(random, shape)))
        .withLogDensity(x -> constant + (2 * shape - 1) * Math.log(x) - shape * x * x / scale);
  }

  private static Univariate pareto(double scale, double shape) {
    ParetoDistribution pareto = new ParetoDistribution(null, scale, shape);
    return Continuous.of(
        pareto,
        fromPowers(pareto, k -> shape > k ? shape * Math.pow(scale, k) / (shape - k) : Double.NaN),
        u -> scale * Math.pow(1 - u, -1 / shape));
  }

  private static Univariate studentT(double df) {
    TDistribution t = new TDistribution(null, df);
    double variance = df / (df - 2);
    return Continuous.of(
            t,
            fromPowers(
                t, k -> k == 2 ? variance : df > 4 ? 3 * variance * df / (df - 4) : Double.NaN),
            u -> StudentT.quantile(u, df))
        .drawnBy(
            random -> Variates.normal(random) * Math.sqrt(df / Variates.chiSquared(random, df)));
  }

  private static Univariate triangular(double lower, double mode, double upper) {
    if (!(lower < upper && lower <= mode && mode <= upper)) {
      throw new InputException("lower must be below upper, and mode must lie between them.");
    }
    TriangularDistribution triangle = new TriangularDistribution(null, lower, mode, upper);
    double left = mode - lower;
    double right = upper - mode;
    double variance = (left * left + left * right + right * right) / 18;
    double third = (right - left) * (2 * left + right) * (left + 2 * right) / 270;
    return Continuous.of(
        triangle,
        Moments.central(triangle.getNumericalMean(), variance, third, 2.4 * variance * variance));
  }

  private static Univariate uniform(double lower, double upper) {
    if (lower >= upper) {
      throw new InputException("lower must be below upper.");
    }
    return Continuous.of(
        new UniformRealDistribution(null, lower, upper),
        standardised((lower + upper) / 2, (upper - lower) / Math.sqrt(12), 0, 1.8));
  }

  private static Univariate weibull(double shape, double scale) {
    WeibullDistribution weibull = new WeibullDistribution(null, shape, scale);
    return Continuous.of(
        weibull,
        fromPowers(weibull, k -> Math.pow(scale, k) * Math.exp(Gamma.logGamma(1 + k / shape))));
  }

  /** The failures before the last success. */
  private static Univariate pascal(int successes, double p) {
    if (p == 0) {
      throw new InputException("p must be above 0, or the wait never ends.");
    }
    return Discrete.of(
        p == 1
            ? new UniformIntegerDistribution(null, 0, 0)
            : new PascalDistribution(null, successes, p));
  }

  private static Univariate poisson(double mean) {
    if (mean <= 0) {
      throw new InputException("mean must be above 0.");
    }
    return Discrete.of(new PoissonDistribution(mean));
  }

  private static Univariate uniformInteger(double lower, double upper) {
    if (lower != (int) lower
        || upper != (int) upper
        || lower > upper
        || Math.max(-lower, upper) > 1e9) {
      throw new InputException(
          "lower and upper must be whole numbers within a billion of zero, in that order.");
    }
    return Discrete.of(new UniformIntegerDistribution(null, (int) lower, (int) upper));
  }

  private static Univariate zipf(int ranks, double exponent) {
    if (ranks > MOST_RANKS) {
      throw new InputException("n must be at most " + MOST_RANKS + ".");
    }
    // Commons Math sums the normalising constant afresh for each rank.
    return Discrete.from(
        1,
        IntStream.rangeClosed(1, ranks).mapToDouble(rank -> -exponent * Math.log(rank)).toArray());
  }

  private static Moments noMoments() {
    return Moments.exact(Double.NaN, Double.NaN, Double.NaN);
  }

  private static Moments standardised(double mean, double sd, double skewness, double kurtosis) {
    return Moments.central(mean, sd * sd, skewness * Math.pow(sd, 3), kurtosis * Math.pow(sd, 4));
  }

  /** Takes the mean of each even power, or NaN where there is none. */
  private static Moments fromPowers(RealDistribution distribution, IntToDoubleFunction power) {
    return Moments.exact(
        finite(distribution.getNumericalMean()),
        finite(distribution.getNumericalVariance()),
        finite(power.applyAsDouble(4) - Math.pow(power.applyAsDouble(2), 2)));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static double rising(double base, int terms) {
    return IntStream.range(0, terms).mapToDouble(i -> base + i).reduce(1, (a, b) -> a * b);
  }
}
