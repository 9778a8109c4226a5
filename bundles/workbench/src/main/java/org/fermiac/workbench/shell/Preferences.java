package org.fermiac.workbench.shell;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** What the window remembers between sittings. A damaged or missing file means the defaults. */
public final class Preferences {
  private final Path file;
  private final Properties values = new Properties();

  public Preferences(Path file) {
    this.file = file;
    try (Reader in = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
      values.load(in);
    } catch (IOException | IllegalArgumentException e) {
      values.clear();
    }
  }

  public String get(String key, String fallback) {
    return values.getProperty(key, fallback);
  }

  public void put(String key, String value) {
    values.setProperty(key, value);
  }

  public void remove(String key) {
    values.remove(key);
  }

  /** The values whose keys start with a prefix, by the rest of their keys. */
  public Map<String, String> under(String prefix) {
    return values.stringPropertyNames().stream()
        .filter(key -> key.startsWith(prefix))
        .collect(Collectors.toMap(key -> key.substring(prefix.length()), key -> get(key, "")));
  }

  /** Replaces the file in one step, so that another window never reads half of it. */
  public synchronized void save() throws IOException {
    Path folder =
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Path draft = Files.createTempFile(folder, "workbench", ".tmp");
    try {
      try (Writer out = Files.newBufferedWriter(draft, StandardCharsets.UTF_8)) {
        values.store(out, null);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
