package org.fermiac.engine.osgi;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.jar.Manifest;
import org.fermiac.core.InputException;
import org.fermiac.tables.TextFiles;

/** Turns source drop-ins into classes, and keeps them so that each command need not compile. */
final class Sources {
  private final Path product;
  private final Path cache;

  Sources(Path product, Path cache) {
    this.product = product;
    this.cache = cache;
  }

  /** Compiles a file against the product's jars and the given libraries. */
  Archive compile(Path file, List<Path> libraries) throws Rejection, IOException {
    String source;
    try {
      source = TextFiles.read(file);
    } catch (InputException e) {
      throw new Rejection(String.valueOf(e.getMessage()));
    }
    List<Path> classPath = new ArrayList<>(jarsIn("bundles"));
    classPath.addAll(jarsIn("api"));
    classPath.addAll(libraries);
    // One entry for each file, named by everything that decides its contents.
    String prefix = digest(file.toAbsolutePath().toString()) + "-";
    Path kept = cache.resolve(prefix + digest(source + fingerprint(classPath)) + ".jar");
    if (Files.isRegularFile(kept)) {
      try {
        return Archive.read(kept);
      } catch (Rejection damaged) {
        kept.toFile().delete();
      }
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new Rejection(
          "This Java has no compiler. Set JAVA_HOME to a JDK, or build the plug-in as a jar.");
    }
    Archive archive = SourceCompiler.compile(file.toFile().getName(), source, classPath);
    keep(archive, prefix, kept);
    return archive;
  }

  private List<Path> jarsIn(String folder) {
    File[] jars =
        product.resolve(folder).toFile().listFiles((parent, name) -> name.endsWith(".jar"));
    return jars == null ? List.of() : Arrays.stream(jars).sorted().map(File::toPath).toList();
  }

  private static String fingerprint(List<Path> classPath) {
    StringBuilder text = new StringBuilder(Runtime.version().toString());
    for (Path jar : classPath) {
      text.append(jar).append(jar.toFile().length()).append(jar.toFile().lastModified());
    }
    return text.toString();
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  private void keep(Archive archive, String prefix, Path kept) {
    File[] older = cache.toFile().listFiles((parent, name) -> name.startsWith(prefix));
    for (File file : older == null ? new File[0] : older) {
      file.delete();
    }
    try {
      Path partial = Files.createTempFile(Files.createDirectories(cache), "compiling", ".tmp");
      Files.write(partial, archive.toBytes(new Manifest()));
      Files.move(partial, kept, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // With nowhere to keep it, the file is simply compiled at each start.
    }
  }
}
