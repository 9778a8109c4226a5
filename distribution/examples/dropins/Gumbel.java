import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Descriptor;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.Target;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;

/** An example target: the Gumbel distribution, with a gradient, exact draws and known moments. */
public final class Gumbel implements Target {
  private static final Setting<Double> SCALE =
      Setting.real("scale", "The distribution's scale.").above(0).orElse(1.0);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("gumbel", "Gumbel", "A skewed density with one very light tail.")
        .withSettings(SCALE);
  }

  @Override
  public Model open(Settings settings) {
    return new GumbelModel(settings.get(SCALE));
  }

  /** A model offers each capability that it implements. */
  private record GumbelModel(double scale) implements Model, Gradient, ExactDraws, KnownAnswers {
    private static final double EULER = 0.5772156649015329;
    private static final double APERY = 1.2020569031595942;

    @Override
    public Space space() {
      return Space.reals(List.of("x"));
    }

    @Override
    public Density newDensity() {
      double[] unused = new double[1];
      return point -> logDensity(point, unused);
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      double z = point[0] / scale;
      gradient[0] = Math.expm1(-z) / scale;
      return -z - Math.exp(-z) - Math.log(scale);
    }

    @Override
    public void draw(UniformRandomProvider random, double[] point) {
      point[0] = -scale * Math.log(-Math.log(random.nextDouble(Double.MIN_VALUE, 1)));
    }

    @Override
    public Optional<Moments> moments(int variable) {
      double variance = Math.pow(Math.PI * scale, 2) / 6;
      double third = 2 * APERY * Math.pow(scale, 3);
      return Optional.of(
          Moments.central(EULER * scale, variance, third, 5.4 * variance * variance));
    }

    @Override
    public OptionalDouble logEvidence() {
      return OptionalDouble.of(0);
    }
  }
}
