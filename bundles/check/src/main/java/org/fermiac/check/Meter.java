package org.fermiac.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Problem;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Capability;
import org.fermiac.core.capability.Free;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.Vectors;

/** A model as the sampler under test sees it: each call is announced, and failures read as −∞. */
final class Meter implements Problem {
  private final Model model;
  private final Space space;
  private final Density density;
  private final Runnable onEvaluation;

  Meter(Model model, Runnable onEvaluation) {
    this.model = model;
    space = model.space();
    this.onEvaluation = onEvaluation;
    Density own = model.newDensity();
    density =
        point -> {
          onEvaluation.run();
          return logDensity(own, point);
        };
  }

  /** The log density, with any numerical failure as −∞. */
  static double logDensity(Density density, double[] point) {
    try {
      return usable(density.logDensity(point));
    } catch (ArithmeticException failure) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  private static double usable(double logDensity) {
    return logDensity < Double.POSITIVE_INFINITY ? logDensity : Double.NEGATIVE_INFINITY;
  }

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
    if (!capability.isAnnotationPresent(Capability.class)) {
      return Optional.empty();
    }
    return model
        .as(capability)
        .map(
            offer ->
                capability.cast(
                    capability == Gradient.class
                        ? gradient((Gradient) offer)
                        : proxy(capability, offer)));
  }

  private Gradient gradient(Gradient offer) {
    return (point, gradient) -> {
      onEvaluation.run();
      try {
        double logDensity = usable(offer.logDensity(point, gradient));
        return Vectors.isFinite(gradient) ? logDensity : Double.NEGATIVE_INFINITY;
      } catch (ArithmeticException failure) {
        return Double.NEGATIVE_INFINITY;
      }
    };
  }

  private Object proxy(Class<?> capability, Object offer) {
    Map<Method, Boolean> free = new HashMap<>();
    return Proxy.newProxyInstance(
        capability.getClassLoader(),
        new Class<?>[] {capability},
        (self, method, arguments) -> {
          if (!free.computeIfAbsent(
              method,
              called -> called.trySetAccessible() && called.isAnnotationPresent(Free.class))) {
            onEvaluation.run();
          }
          try {
            Object result = method.invoke(offer, arguments);
            return capability == PriorAndLikelihood.class && result instanceof Double value
                ? (Object) usable(value)
                : result;
          } catch (InvocationTargetException thrown) {
            throw Objects.requireNonNullElse(thrown.getCause(), thrown);
          }
        });
  }
}
