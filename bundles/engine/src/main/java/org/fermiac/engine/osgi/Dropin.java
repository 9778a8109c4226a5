package org.fermiac.engine.osgi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fermiac.engine.host.PluginManager.Installed;
import org.fermiac.engine.host.PluginManager.State;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** How one file in the folder stands. {@link Dropins} guards every field with its own lock. */
final class Dropin {
  /** A version that started, with its plug-ins. */
  record Loaded(Bundle bundle, List<Offer> offers) {}

  /** One try at loading the file. */
  static final class Attempt {
    /** How many libraries had come into use when it began. */
    final int libraries;

    /** When, by {@link System#nanoTime}, it must have started. Compiling is not timed. */
    @Nullable Long deadline;

    Attempt(int libraries) {
      this.libraries = libraries;
    }
  }

  final Path file;
  String stamp = "";
  boolean disabled;
  @Nullable Loaded inUse;
  @Nullable Attempt attempt;
  @Nullable Rejection rejection;

  Dropin(Path file) {
    this.file = file;
  }

  /** Editors leave lock files and backups beside the real ones, with names such as .#A.java. */
  static boolean isCandidate(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).matches("[^.~].*\\.(jar|java)");
  }

  String name() {
    return file.toFile().getName();
  }

  boolean isSource() {
    return name().toLowerCase(Locale.ROOT).endsWith(".java");
  }

  /** Text that changes whenever the file does. */
  String currentStamp() {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.size() + " " + now.lastModifiedTime() + " " + now.fileKey();
    } catch (IOException e) {
      return "unreadable";
    }
  }

  /** An attempt that is overdue has a rejection, though it may yet succeed. */
  boolean isStarting() {
    return attempt != null && rejection == null;
  }

  Installed describe() {
    return new Installed(
        name(),
        inUse == null ? "" : inUse.bundle().getVersion().toString(),
        Optional.of(file),
        state(),
        rejection == null ? "" : String.valueOf(rejection.getMessage()),
        rejection == null ? List.of() : rejection.errors(),
        inUse == null ? List.of() : inUse.offers().stream().map(Offer::service).toList());
  }

  private State state() {
    if (disabled) {
      return State.DISABLED;
    }
    if (rejection != null) {
      return inUse == null ? State.FAILED : State.STALE;
    }
    return attempt == null ? State.ACTIVE : State.STARTING;
  }
}
