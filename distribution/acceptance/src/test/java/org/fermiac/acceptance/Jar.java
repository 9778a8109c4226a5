package org.fermiac.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Builds a stranger's jar outside the Maven reactor, against the product's API jars alone. */
final class Jar {
  private final Map<String, byte[]> entries = new TreeMap<>();
  private final Manifest manifest = new Manifest();

  private Jar() {
    header("Manifest-Version", "1.0");
  }

  /** Compiles source texts, each with one public type. */
  static Jar compile(Path scratch, String... sources) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "build");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp", classPath()));
    for (String source : sources) {
      Matcher name =
          Pattern.compile("public (?:final )?(?:class|interface) (\\w+)").matcher(source);
      assertThat(name.find()).isTrue();
      arguments.add(Files.writeString(folder.resolve(name.group(1) + ".java"), source).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(UTF_8)).isZero();
    Jar jar = new Jar();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        jar.entries.put(classes.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return jar;
  }

  /** The API, and the framework for those who write an activator. */
  private static String classPath() throws IOException {
    try (Stream<Path> api = Files.list(Product.INSTALLED.resolve("api"))) {
      return Stream.concat(
              api, Stream.of(Product.INSTALLED.resolve("lib/org.apache.felix.framework.jar")))
          .map(Path::toString)
          .filter(name -> !name.matches(".*-(sources|javadoc)\\.jar"))
          .collect(Collectors.joining(File.pathSeparator));
    }
  }

  Jar header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  Jar bundle(String symbolicName, String imports) {
    header("Bundle-ManifestVersion", "2").header("Bundle-SymbolicName", symbolicName);
    return imports.isEmpty() ? this : header("Import-Package", imports);
  }

  /** Offers a sampler through Declarative Services, as bnd would. */
  Jar component(String className) {
    String description =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="@">
          <implementation class="@"/>
          <service><provide interface="org.fermiac.core.Sampler"/></service>
        </scr:component>
        """;
    entries.put("OSGI-INF/sampler.xml", description.replace("@", className).getBytes(UTF_8));
    return header("Service-Component", "OSGI-INF/sampler.xml");
  }

  /** Offers a sampler through a ServiceLoader descriptor. */
  Jar provider(String className) {
    entries.put("META-INF/services/org.fermiac.core.Sampler", (className + "\r\n").getBytes(UTF_8));
    return this;
  }

  Jar without(String prefix) {
    entries.keySet().removeIf(name -> name.startsWith(prefix));
    return this;
  }

  Jar withClasses(UnaryOperator<byte[]> change) {
    entries.replaceAll((name, bytes) -> name.endsWith(".class") ? change.apply(bytes) : bytes);
    return this;
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Puts the whole jar in place at once. */
  Path saveAs(Path file) throws IOException {
    Path partial = Files.write(file.resolveSibling(".partial"), bytes());
    return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
