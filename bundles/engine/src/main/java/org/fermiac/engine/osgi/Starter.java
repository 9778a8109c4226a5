package org.fermiac.engine.osgi;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fermiac.core.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Starts an installed drop-in and tries each of its plug-ins. This runs a stranger's code. */
final class Starter {
  private final BundleContext context;
  private final Bundle bundle;
  private final Archive archive;

  Starter(BundleContext context, Bundle bundle, Archive archive) {
    this.context = context;
    this.bundle = bundle;
    this.archive = archive;
  }

  /**
   * Starts the bundle.
   *
   * @param fromSource whether its plug-ins are found by their types, for lack of descriptors
   */
  List<Offer> start(boolean fromSource) throws Rejection {
    Linkage.resolve(context, bundle);
    try {
      bundle.start(Bundle.START_TRANSIENT);
      if (bundle.getRegisteredServices() == null) {
        for (Class<?> plugin : fromSource ? compiledPlugins() : listedPlugins()) {
          register(plugin);
        }
      }
      List<Offer> offers = Offer.allOf(context, bundle);
      checkComponents();
      for (Offer offer : offers) {
        String name = offer.plugin().getClass().getName();
        if (archive.hasClass(name)) {
          Linkage.check(bundle, archive, name);
        }
      }
      if (offers.isEmpty() && bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) == null) {
        throw new Rejection(
            fromSource
                ? "It holds no plug-in. One of its classes must implement Sampler, Target, Diagnostic or another kind of Plugin."
                : "It holds no plug-in. A jar must name its classes in META-INF/services, or be an OSGi bundle that imports Fermiac's API and has components.");
      }
      return offers;
    } catch (BundleException | ReflectiveOperationException | RuntimeException | Error e) {
      throw Rejection.thrown(e);
    }
  }

  private Set<Class<?>> compiledPlugins() throws ClassNotFoundException {
    Set<Class<?>> plugins = new LinkedHashSet<>();
    for (String name : archive.classNames()) {
      Class<?> type = bundle.loadClass(name);
      boolean offered = type.getEnclosingClass() == null || Modifier.isPublic(type.getModifiers());
      if (offered
          && Plugin.class.isAssignableFrom(type)
          && !Modifier.isAbstract(type.getModifiers())) {
        plugins.add(type);
      }
    }
    return plugins;
  }

  private Set<Class<?>> listedPlugins() throws ClassNotFoundException, Rejection {
    Set<Class<?>> plugins = new LinkedHashSet<>();
    for (Map.Entry<String, List<String>> listed : archive.providers().entrySet()) {
      // Any other descriptor belongs to a library inside the jar.
      if (!listed.getKey().startsWith("org.fermiac.")) {
        continue;
      }
      Class<?> service = bundle.loadClass(listed.getKey());
      for (String name : listed.getValue()) {
        if (!archive.hasClass(name) || !service.isAssignableFrom(bundle.loadClass(name))) {
          throw new Rejection(
              "META-INF/services names "
                  + name
                  + ", but the jar has no such "
                  + service.getSimpleName()
                  + ".");
        }
        plugins.add(bundle.loadClass(name));
      }
    }
    return plugins;
  }

  private void register(Class<?> plugin) throws ReflectiveOperationException, Rejection {
    Constructor<?> constructor;
    try {
      constructor = plugin.getDeclaredConstructor();
    } catch (NoSuchMethodException e) {
      throw new Rejection(plugin.getName() + " needs a constructor with no arguments.");
    }
    constructor.setAccessible(true);
    String[] types =
        supertypes(plugin)
            .filter(type -> type.isInterface() && Plugin.class.isAssignableFrom(type))
            .filter(type -> type != Plugin.class && !bundle.equals(FrameworkUtil.getBundle(type)))
            .map(Class::getName)
            .distinct()
            .toArray(String[]::new);
    if (types.length > 0) {
      bundle.getBundleContext().registerService(types, constructor.newInstance(), null);
    }
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(type.getSuperclass());
    }
    return Stream.concat(parents.stream(), parents.stream().flatMap(Starter::supertypes));
  }

  /** The service runtime swallows what a component throws, and keeps its stack trace as text. */
  private void checkComponents() throws Rejection {
    ServiceReference<ServiceComponentRuntime> reference =
        context.getServiceReference(ServiceComponentRuntime.class);
    ServiceComponentRuntime runtime = context.getService(reference);
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO instance : runtime.getComponentConfigurationDTOs(component)) {
        if (instance.failure != null) {
          throw Rejection.threw(
              instance
                  .failure
                  .lines()
                  .reduce((cause, line) -> line.startsWith("Caused by: ") ? line : cause)
                  .orElse(component.name)
                  .replace("Caused by: ", ""));
        }
        if (instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
          throw Rejection.missing(component.name + " needs a service that is not installed.");
        }
      }
    }
  }
}
