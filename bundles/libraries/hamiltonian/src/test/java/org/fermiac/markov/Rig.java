package org.fermiac.markov;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.apache.commons.rng.RandomProviderState;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Model;
import org.fermiac.core.Output;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.State;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Variates;

/** One chain, stepped by hand. */
public final class Rig {
  private final SplitMix64 random;
  private final MarkovChain chain;
  private final int warmup;
  private final Context context;
  private int steps;
  private long evaluations;

  public Rig(Sampler sampler, Settings settings, Model model, int warmup, long seed) {
    this.warmup = warmup;
    random = new SplitMix64(seed * 7919 + 1);
    Space space = model.space();
    Density raw = model.newDensity();
    Density density = x -> metered(raw.logDensity(x));
    context =
        new Context() {
          @Override
          public Space space() {
            return space;
          }

          @Override
          public Density density() {
            return density;
          }

          @Override
          public <T> Optional<T> find(Class<T> capability) {
            return model
                .as(capability)
                .map(
                    offer ->
                        capability != Gradient.class
                            ? offer
                            : capability.cast(
                                (Gradient) (x, g) -> metered(((Gradient) offer).logDensity(x, g))));
          }

          @Override
          public Settings settings() {
            return settings;
          }

          @Override
          public UniformRandomProvider random() {
            return random;
          }

          @Override
          public double normal() {
            return Variates.normal(random);
          }

          @Override
          public double[] startingPoint() {
            double[] point = new double[model.space().dimension()];
            do {
              model.disperse(random, point);
            } while (density.logDensity(point) == Double.NEGATIVE_INFINITY);
            return point;
          }

          @Override
          public OptionalInt draws() {
            return OptionalInt.of(1000);
          }

          @Override
          public OptionalLong budget() {
            return OptionalLong.empty();
          }

          @Override
          public long evaluations() {
            return evaluations;
          }

          @Override
          public int warmupSteps() {
            return warmup;
          }

          @Override
          public double warmupProgress() {
            return steps >= warmup ? 1 : (double) steps / warmup;
          }
        };
    chain = (MarkovChain) sampler.start(context);
  }

  private double metered(double logDensity) {
    evaluations++;
    return Double.isFinite(logDensity) ? logDensity : Double.NEGATIVE_INFINITY;
  }

  public void step(Output out) {
    if (steps == warmup) {
      chain.endWarmup();
    }
    chain.step(out);
    steps++;
  }

  public MarkovChain chain() {
    return chain;
  }

  public Problem problem() {
    return context;
  }

  public long evaluations() {
    return evaluations;
  }

  /** Takes over from another chain by way of its checkpoint. */
  public void resume(Rig other) {
    Map<String, Object> saved = new HashMap<>();
    other.chain.persist(new Saved(saved, "", false));
    chain.persist(new Saved(saved, "", true));
    RandomProviderState stream = other.random.saveState();
    random.restoreState(stream);
    steps = other.steps;
  }

  private record Saved(Map<String, Object> values, String prefix, boolean isRestoring)
      implements State {
    @Override
    public double[] reals(String name, double[] given) {
      double[] kept = (double[]) values.computeIfAbsent(prefix + name, key -> given.clone());
      if (kept.length != given.length) {
        return kept.clone();
      }
      System.arraycopy(kept, 0, given, 0, kept.length);
      return given;
    }

    @Override
    public long[] longs(String name, long[] given) {
      long[] kept = (long[]) values.computeIfAbsent(prefix + name, key -> given.clone());
      if (kept.length != given.length) {
        return kept.clone();
      }
      System.arraycopy(kept, 0, given, 0, kept.length);
      return given;
    }

    @Override
    public State part(String name) {
      return new Saved(values, prefix + name + "/", isRestoring);
    }
  }
}
