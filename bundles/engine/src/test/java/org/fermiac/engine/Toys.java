package org.fermiac.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Chain;
import org.fermiac.core.Column;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Output;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.core.Target;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;

/** Small plug-ins for testing the engine without any of the real ones. */
final class Toys {
  static final Setting<Integer> DIMENSION =
      Setting.integer("dimension", "Coordinates.").atLeast(1).orElse(2);
  static final Setting<Path> DATA = Setting.file(Setting.DATA, "A file that holds the mean.");

  /** Outranks the others, and suits nothing here. */
  static final Sampler NEEDY =
      new Sampler() {
        @Override
        public Descriptor descriptor() {
          return Descriptor.of("needy", "Needy", "A test.").withRank(99);
        }

        @Override
        public List<Class<?>> needs(Settings settings) {
          return List.of(Gradient.class);
        }

        @Override
        public Chain start(Context context) {
          throw new AssertionError();
        }
      };

  private Toys() {}

  static Engine engine(Object... more) {
    return new Engine(Registry.of(new Normal(), new Walk(), new Batches(), new Means()).with(more));
  }

  static Sampler sampler(
      String id, OutputKind kind, Set<Trait> traits, Function<Context, Chain> start) {
    return new Sampler() {
      @Override
      public Descriptor descriptor() {
        return Descriptor.of(id, id, "A test.");
      }

      @Override
      public OutputKind kind(Settings settings) {
        return kind;
      }

      @Override
      public Set<Trait> traits(Settings settings) {
        return traits;
      }

      @Override
      public Chain start(Context context) {
        return start.apply(context);
      }
    };
  }

  /** A Markov sampler with no state, whose every step is this. */
  static Sampler stepping(String id, java.util.function.BiConsumer<Context, Output> step) {
    return sampler(
        id,
        OutputKind.MARKOV_CHAIN,
        Set.of(),
        context ->
            new MarkovChain() {
              @Override
              public boolean step(Output out) {
                step.accept(context, out);
                return true;
              }

              @Override
              public void persist(State state) {}

              @Override
              public void place(int walker, double[] point) {}
            });
  }

  /** Every value and statistic of every chain. */
  static List<double[]> columns(Run run) {
    List<double[]> columns = new ArrayList<>();
    for (int chain = 0; chain < run.chains(); chain++) {
      for (int variable = 0; variable < run.variables().size(); variable++) {
        columns.add(run.values(chain, variable));
      }
      for (String name : run.statistics()) {
        columns.add(run.statistic(chain, name));
      }
    }
    return columns;
  }

  static double[][] bits(RunRecord record) {
    return Stream.concat(columns(record.warmup()).stream(), columns(record.draws()).stream())
        .toArray(double[][]::new);
  }

  /** Independent normals of unit variance, and a generated copy of the first with noise added. */
  static final class Normal implements Target {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("normal", "Normal", "A test.").withSettings(DIMENSION, DATA);
    }

    @Override
    public Model open(Settings settings) {
      return new NormalModel(
          Space.reals("x", settings.get(DIMENSION)),
          settings
              .find(DATA)
              .map(file -> Double.parseDouble(org.fermiac.tables.TextFiles.read(file)))
              .orElse(0.0));
    }
  }

  record NormalModel(Space space, double mean)
      implements Model, ExactDraws, KnownAnswers, Variables {
    @Override
    public Density newDensity() {
      return x ->
          x[0] > 50 ? Double.NaN : -0.5 * Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum();
    }

    @Override
    public void draw(UniformRandomProvider random, double[] point) {
      Arrays.setAll(point, i -> mean + org.fermiac.numerics.Variates.normal(random));
    }

    @Override
    public Variables variables() {
      return this;
    }

    @Override
    public List<Variable> list() {
      return Stream.concat(space.coordinates().stream(), Stream.of(Variable.real("noisy")))
          .toList();
    }

    @Override
    public int parameters() {
      return space.dimension();
    }

    @Override
    public Mapper newMapper() {
      return (point, random, values) -> {
        System.arraycopy(point, 0, values, 0, point.length);
        values[point.length] = point[0] + random.nextDouble();
      };
    }

    @Override
    public Optional<Moments> moments(int variable) {
      return variable < parameters() ? Optional.of(Moments.normal(mean, 1)) : Optional.empty();
    }
  }

  /** Random-walk Metropolis that tunes its scale. */
  static class Walk implements Sampler {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("walk", "Walk", "A test.").withRank(5);
    }

    @Override
    public Chain start(Context context) {
      return new WalkChain(context);
    }
  }

  static class WalkChain implements MarkovChain {
    private final Context context;
    private double[] position;
    private double logDensity;
    private double scale = 0.1;

    WalkChain(Context context) {
      this.context = context;
      position = context.startingPoint();
      logDensity = context.density().logDensity(position);
    }

    @Override
    public boolean step(Output out) {
      double[] candidate = Arrays.stream(position).map(x -> x + scale * context.normal()).toArray();
      double candidateLogDensity = context.density().logDensity(candidate);
      boolean accepted = Math.log(context.random().nextDouble()) < candidateLogDensity - logDensity;
      if (accepted) {
        position = candidate;
        logDensity = candidateLogDensity;
      }
      if (context.isWarmingUp()) {
        scale *= accepted ? 1.04 : 0.98;
      }
      out.statistic(Statistics.ACCEPTANCE, accepted);
      out.draw(position);
      return true;
    }

    @Override
    public void conclude(Output out) {
      out.figure("scale", scale);
    }

    @Override
    public void place(int walker, double[] point) {
      position = point;
      logDensity = context.density().logDensity(point);
    }

    @Override
    public void persist(State state) {
      position = state.reals("position", position);
      logDensity = state.real("logDensity", logDensity);
      scale = state.real("scale", scale);
    }
  }

  /** Exact draws, seven at a time. */
  static final class Batches implements Sampler {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("batches", "Batches", "A test.");
    }

    @Override
    public OutputKind kind(Settings settings) {
      return OutputKind.INDEPENDENT;
    }

    @Override
    public List<Class<?>> needs(Settings settings) {
      return List.of(ExactDraws.class);
    }

    @Override
    public Chain start(Context context) {
      ExactDraws exact = context.require(ExactDraws.class);
      double[] point = new double[context.space().dimension()];
      return new Chain() {
        @Override
        public boolean step(Output out) {
          for (int i = 0; i < 7; i++) {
            exact.draw(context.random(), point);
            out.draw(point);
          }
          return true;
        }

        @Override
        public void persist(State state) {}
      };
    }
  }

  static final class Means implements Diagnostic {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("means", "Means", "A test.");
    }

    @Override
    public boolean suits(Run run) {
      return true;
    }

    @Override
    public Map<String, Double> measure(Column column) {
      return Map.of(
          Figures.MEAN,
          Arrays.stream(column.chains()).flatMapToDouble(Arrays::stream).average().orElseThrow());
    }
  }
}
