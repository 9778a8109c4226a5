package org.fermiac.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The product's entry point. It sets these system properties for the bundles:
 *
 * <ul>
 *   <li>{@code fermiac.home}: the folder of the installed product;
 *   <li>{@code fermiac.command}: the script that starts another process of the same product;
 *   <li>{@code fermiac.version}.
 * </ul>
 */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) {
    int status = 1;
    try {
      Path home = home();
      describe(home);
      status = commandLine(Container.start(home.resolve("bundles"))).applyAsInt(List.of(arguments));
    } catch (IOException | BundleException | URISyntaxException | InvalidSyntaxException e) {
      System.err.println("Fermiac cannot start: " + e.getMessage());
    }
    // The framework is not stopped first, since a plug-in that hangs would hold up the exit.
    System.exit(status);
  }

  private static Path home() throws URISyntaxException {
    Path jar = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return jar.resolve("../..").normalize();
  }

  private static void describe(Path home) {
    String script = File.separatorChar == '\\' ? "fermiac.cmd" : "fermiac";
    String version = Launcher.class.getPackage().getImplementationVersion();
    System.setProperty("fermiac.home", home.toString());
    System.setProperty("fermiac.command", home.resolve("bin").resolve(script).toString());
    System.setProperty("fermiac.version", Objects.requireNonNullElse(version, "unknown"));
  }

  @SuppressWarnings("unchecked") // The launcher shares only the JDK's types with the bundles.
  private static ToIntFunction<List<String>> commandLine(BundleContext context)
      throws BundleException, InvalidSyntaxException {
    ServiceReference<?>[] found =
        context.getServiceReferences(ToIntFunction.class.getName(), "(fermiac.main=true)");
    Object service = found == null ? null : context.getService(found[0]);
    if (service == null) {
      throw new BundleException(
          "the command line bundle is missing or damaged. Unpack the product again.");
    }
    return (ToIntFunction<List<String>>) service;
  }
}
