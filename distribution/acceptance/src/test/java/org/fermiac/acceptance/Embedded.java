package org.fermiac.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.fermiac.core.Sampler;
import org.fermiac.engine.Catalog;
import org.fermiac.engine.Registered;
import org.fermiac.engine.Registry;
import org.fermiac.engine.host.PluginManager;
import org.fermiac.engine.host.PluginManager.Installed;
import org.fermiac.engine.osgi.OsgiHost;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * The product's host on a framework inside the test's JVM, which shares the API's classes with it.
 */
final class Embedded implements AutoCloseable {
  private static final String SHARED_PACKAGES =
      "org.fermiac.core;org.fermiac.core.capability;version=1.0.0,"
          + "org.apache.commons.rng;version=1.7.0,"
          + "org.osgi.service.component;org.osgi.service.component.runtime;"
          + "org.osgi.service.component.runtime.dto;version=1.5.1,"
          + "org.osgi.util.promise;version=1.3.0";

  private final Felix framework;
  private final OsgiHost host;
  private final PluginManager plugins;

  Embedded(Path home, Path dropins) throws IOException, BundleException {
    framework =
        new Felix(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                Files.createTempDirectory(home, "felix").toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                SHARED_PACKAGES,
                Constants.FRAMEWORK_BSNVERSION,
                Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                "felix.service.urlhandlers",
                "false",
                "felix.log.level",
                "0",
                "ds.log.enabled",
                "false",
                "fermiac.home",
                Product.INSTALLED.toString(),
                "fermiac.dropins.timeout",
                "5"));
    framework.start();
    try (Stream<Path> jars = Files.list(Product.INSTALLED.resolve("bundles"))) {
      Path runtime =
          jars.filter(jar -> jar.toString().contains("felix.scr")).findAny().orElseThrow();
      context().installBundle(runtime.toUri().toString()).start();
    }
    host = new OsgiHost(context(), home);
    plugins = host.start(dropins, false);
    plugins.watch();
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  Registry registry() {
    return host.registry();
  }

  PluginManager plugins() {
    return plugins;
  }

  List<Sampler> samplers() {
    return new Catalog(registry()).all(Sampler.class).stream().map(Registered::service).toList();
  }

  /** The names of the samplers in use. */
  List<String> names() {
    return samplers().stream().map(sampler -> sampler.descriptor().name()).toList();
  }

  Optional<Installed> dropin(String file) {
    return plugins.dropins().stream().filter(dropin -> dropin.bundle().equals(file)).findAny();
  }

  /** Waits until a file is in this state. */
  Installed await(String file, PluginManager.State state) throws Exception {
    Product.await(
        file + " to be " + state, () -> dropin(file).filter(d -> d.state() == state).isPresent());
    return dropin(file).orElseThrow();
  }

  void awaitNames(String... names) throws Exception {
    Product.await("the samplers " + List.of(names), () -> names().equals(List.of(names)));
  }

  @Override
  public void close() throws BundleException, InterruptedException {
    host.close();
    framework.stop();
    framework.waitForStop(5000);
  }
}
