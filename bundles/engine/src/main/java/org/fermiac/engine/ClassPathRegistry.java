package org.fermiac.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/** Finds services through META-INF/services. */
final class ClassPathRegistry implements Registry {
  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final Map<Class<?>, List<?>> loaded = new ConcurrentHashMap<>();

  @Override
  public <T> List<Registered<T>> services(Class<T> type) {
    return loaded
        .computeIfAbsent(
            type,
            key ->
                ServiceLoader.load(key, loader).stream().map(ServiceLoader.Provider::get).toList())
        .stream()
        .map(type::cast)
        .map(ClassPathRegistry::describe)
        .toList();
  }

  /** Outside OSGi there are no bundles, so a service's package stands in for one. */
  static <T> Registered<T> describe(T service) {
    Package home = service.getClass().getPackage();
    return new Registered<>(
        service, home.getName(), Objects.requireNonNullElse(home.getImplementationVersion(), "0"));
  }
}
