package org.fermiac.engine.chain;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Problem;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Capability;
import org.fermiac.core.capability.Free;
import org.jspecify.annotations.Nullable;

/** Shows a model to a sampler through wrappers that count, and that expose nothing else of it. */
final class MeteredProblem implements Problem {
  private final Model model;
  private final Meter meter;
  private final Map<Class<?>, Optional<?>> capabilities = new HashMap<>();
  private @Nullable Density density;

  MeteredProblem(Model model, Meter meter) {
    this.model = model;
    this.meter = meter;
  }

  @Override
  public Space space() {
    return model.space();
  }

  @Override
  public Density density() {
    if (density == null) {
      density = new MeteredCapabilities.MeteredDensity(model.newDensity(), meter);
    }
    return density;
  }

  @Override
  public <T> Optional<T> find(Class<T> capability) {
    if (!capability.isInterface() || !capability.isAnnotationPresent(Capability.class)) {
      return Optional.empty();
    }
    return capabilities
        .computeIfAbsent(
            capability,
            type ->
                model
                    .as(type)
                    .map(
                        offer ->
                            MeteredCapabilities.wrap(type, offer, space(), meter)
                                .orElseGet(() -> proxy(type, offer))))
        .map(capability::cast);
  }

  /** Meters a capability that the engine has never heard of, by its annotations. */
  private Object proxy(Class<?> type, Object offer) {
    Set<Method> charged =
        Arrays.stream(type.getMethods())
            .filter(method -> !method.isAnnotationPresent(Free.class))
            .collect(Collectors.toSet());
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (charged.contains(method)) {
            if (method.isDefault()) {
              return java.lang.reflect.InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            meter.charge();
          } else if (meter.isAborted()) {
            throw new ChainStopped(false);
          }
          try {
            return method.invoke(offer, arguments);
          } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
          }
        });
  }
}
