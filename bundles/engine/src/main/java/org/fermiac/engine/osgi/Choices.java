package org.fermiac.engine.osgi;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Properties;
import org.fermiac.core.InputException;

/** Which plug-ins the user has disabled, and which bundle wins each contested id. */
final class Choices {
  private final Path file;
  private Properties values;

  Choices(Path file) {
    this.file = file;
    this.values = read(file);
  }

  synchronized boolean isDisabled(String bundle) {
    return Boolean.parseBoolean(values.getProperty("disabled." + bundle));
  }

  void setDisabled(String bundle, boolean disabled) {
    set("disabled." + bundle, Boolean.toString(disabled));
  }

  synchronized Optional<String> preferred(String type, String id) {
    return Optional.ofNullable(values.getProperty(type + "." + id));
  }

  void prefer(String type, String id, String bundle) {
    set(type + "." + id, bundle);
  }

  private synchronized void set(String key, String value) {
    // Another copy of the product may have written since this one read.
    Properties changed = read(file);
    changed.setProperty(key, value);
    try {
      Path folder = Files.createDirectories(file.resolveSibling(""));
      Path partial = Files.createTempFile(folder, "plugins", ".tmp");
      try (Writer out = Files.newBufferedWriter(partial)) {
        changed.store(out, "Choices of plug-ins");
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(
          "The choice cannot be saved, because " + file + " cannot be written.", e);
    }
    values = changed;
  }

  private static Properties read(Path file) {
    Properties values = new Properties();
    if (Files.exists(file)) {
      try (Reader in = Files.newBufferedReader(file)) {
        values.load(in);
      } catch (IOException | IllegalArgumentException e) {
        System.err.println(
            "warning: " + file + " cannot be read, so its choices of plug-ins are ignored.");
      }
    }
    return values;
  }
}
