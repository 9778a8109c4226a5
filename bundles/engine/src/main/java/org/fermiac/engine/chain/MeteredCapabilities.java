package org.fermiac.engine.chain;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Conditionals;
import org.fermiac.core.capability.DirectedNetwork;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.Vectors;

/** Counting wrappers for the capabilities that are called too often to go through reflection. */
final class MeteredCapabilities {
  private MeteredCapabilities() {}

  static Optional<Object> wrap(Class<?> type, Object offer, Space space, Meter meter) {
    if (type == Gradient.class) {
      return Optional.of(new MeteredGradient((Gradient) offer, meter));
    } else if (type == ExactDraws.class) {
      return Optional.of(new MeteredDraws((ExactDraws) offer, meter));
    } else if (type == QuantileFunction.class) {
      return Optional.of(new MeteredQuantiles((QuantileFunction) offer, meter));
    } else if (type == PriorAndLikelihood.class) {
      return Optional.of(new MeteredLikelihood((PriorAndLikelihood) offer, meter));
    } else if (type == Conditionals.class) {
      return Optional.of(new MeteredConditionals((Conditionals) offer, space.dimension(), meter));
    } else if (type == DirectedNetwork.class) {
      return Optional.of(
          new MeteredNetwork((DirectedNetwork) offer, ((DirectedNetwork) offer).nodes(), meter));
    }
    return Optional.empty();
  }

  record MeteredDensity(Density inner, Meter meter) implements Density {
    @Override
    public double logDensity(double[] point) {
      meter.charge();
      try {
        return meter.screen(inner.logDensity(point));
      } catch (ArithmeticException e) {
        return meter.failed(e);
      }
    }
  }

  private record MeteredGradient(Gradient inner, Meter meter) implements Gradient {
    @Override
    public double logDensity(double[] point, double[] gradient) {
      meter.chargeGradient();
      try {
        double value = meter.screen(inner.logDensity(point, gradient));
        return value == Double.NEGATIVE_INFINITY || Vectors.isFinite(gradient)
            ? value
            : meter.failed();
      } catch (ArithmeticException e) {
        return meter.failed(e);
      }
    }
  }

  private record MeteredDraws(ExactDraws inner, Meter meter) implements ExactDraws {
    @Override
    public void draw(UniformRandomProvider random, double[] point) {
      meter.charge();
      inner.draw(random, point);
    }
  }

  private record MeteredQuantiles(QuantileFunction inner, Meter meter) implements QuantileFunction {
    @Override
    public void quantile(double[] uniforms, double[] point) {
      meter.charge();
      inner.quantile(uniforms, point);
    }
  }

  private record MeteredLikelihood(PriorAndLikelihood inner, Meter meter)
      implements PriorAndLikelihood {
    @Override
    public double logLikelihood(double[] point) {
      meter.charge();
      try {
        return meter.screen(inner.logLikelihood(point));
      } catch (ArithmeticException e) {
        return meter.failed(e);
      }
    }

    @Override
    public double logPrior(double[] point) {
      return meter.screen(inner.logPrior(point));
    }

    @Override
    public double logPrior(double[] point, double[] gradient) {
      return meter.screen(inner.logPrior(point, gradient));
    }

    @Override
    public void priorQuantile(double[] uniforms, double[] point) {
      inner.priorQuantile(uniforms, point);
    }
  }

  private static final class MeteredConditionals implements Conditionals {
    private final Conditionals inner;
    private final int[] sizes;
    private final int dimension;
    private final Meter meter;

    MeteredConditionals(Conditionals inner, int dimension, Meter meter) {
      this.inner = inner;
      this.sizes = inner.blocks().stream().mapToInt(block -> block.length).toArray();
      this.dimension = dimension;
      this.meter = meter;
    }

    @Override
    public List<int[]> blocks() {
      return inner.blocks();
    }

    @Override
    public void redraw(int block, double[] point, UniformRandomProvider random) {
      meter.charge(sizes[block], dimension);
      inner.redraw(block, point, random);
    }

    @Override
    public Optional<String> trap() {
      return inner.trap();
    }

    @Override
    public Optional<Conditionals> singly() {
      return inner.singly().map(single -> new MeteredConditionals(single, dimension, meter));
    }
  }

  private record MeteredNetwork(DirectedNetwork inner, int nodes, Meter meter)
      implements DirectedNetwork {
    @Override
    public int observed(int node) {
      return inner.observed(node);
    }

    @Override
    public int drawNode(int node, int[] states, UniformRandomProvider random) {
      meter.charge(1, nodes);
      return inner.drawNode(node, states, random);
    }

    @Override
    public double logProbability(int node, int[] states) {
      meter.charge(1, nodes);
      return inner.logProbability(node, states);
    }

    @Override
    public void toPoint(int[] states, double[] point) {
      inner.toPoint(states, point);
    }
  }
}
