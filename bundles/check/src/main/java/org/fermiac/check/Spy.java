package org.fermiac.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Descriptor;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Variates;

/**
 * Stands between the host and a sampler, and sees its random numbers and its calls of the density.
 */
final class Spy implements Sampler {
  private final Sampler sampler;
  private final Runnable onCall;
  private long randomNumbers;
  private boolean stopThrown;

  /** {@code onCall} runs before each random number, density and gradient. */
  Spy(Sampler sampler, Runnable onCall) {
    this.sampler = sampler;
    this.onCall = onCall;
  }

  long randomNumbers() {
    return randomNumbers;
  }

  /** Whether the host has thrown from an evaluation to stop the chain. */
  boolean wasToldToStop() {
    return stopThrown;
  }

  @Override
  public Chain start(Context context) {
    return sampler.start(new Watched(context));
  }

  @Override
  public Descriptor descriptor() {
    return sampler.descriptor();
  }

  @Override
  public OutputKind kind(Settings settings) {
    return sampler.kind(settings);
  }

  @Override
  public List<Class<?>> needs(Settings settings) {
    return sampler.needs(settings);
  }

  private double evaluate(DoubleSupplier evaluation) {
    onCall.run();
    try {
      return evaluation.getAsDouble();
    } catch (Error stop) {
      stopThrown = true;
      throw stop;
    }
  }

  private final class Watched implements Context {
    private final Context host;
    private final Space space;
    private final UniformRandomProvider random;
    private final Density density;

    Watched(Context host) {
      this.host = host;
      space = host.space();
      random =
          () -> {
            randomNumbers++;
            onCall.run();
            return host.random().nextLong();
          };
      density = point -> evaluate(() -> host.density().logDensity(point));
    }

    @Override
    public Density density() {
      return density;
    }

    @Override
    public <T> Optional<T> find(Class<T> capability) {
      return host.find(capability)
          .map(
              offer ->
                  capability == Gradient.class ? capability.cast(watch((Gradient) offer)) : offer);
    }

    private Gradient watch(Gradient offer) {
      return (point, gradient) -> evaluate(() -> offer.logDensity(point, gradient));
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
    public Space space() {
      return space;
    }

    @Override
    public Settings settings() {
      return host.settings();
    }

    @Override
    public double[] startingPoint() {
      return host.startingPoint();
    }

    @Override
    public OptionalInt draws() {
      return host.draws();
    }

    @Override
    public OptionalLong budget() {
      return host.budget();
    }

    @Override
    public long evaluations() {
      return host.evaluations();
    }

    @Override
    public int warmupSteps() {
      return host.warmupSteps();
    }

    @Override
    public double warmupProgress() {
      return host.warmupProgress();
    }
  }
}
