package org.fermiac.engine.study;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fermiac.core.Plugin;
import org.fermiac.core.Sampler;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.fermiac.engine.Catalog;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.compare.ComparisonRequest;

/** Writes a set-up as a study file. */
public final class StudyWriter {
  private StudyWriter() {}

  /**
   * The study that repeats a comparison.
   *
   * @param file where the text will be saved; files in or under its folder are named relative to it
   */
  public static String of(ComparisonRequest request, Catalog catalog, Path file) {
    RunRequest base = request.base();
    StringBuilder text = new StringBuilder();
    base.seed().ifPresent(seed -> text.append("seed = ").append(seed).append('\n'));
    text.append("budget = ")
        .append(request.budget())
        .append("\nrepeats = ")
        .append(request.repeats())
        .append("\nchains = ")
        .append(base.chains())
        .append('\n');
    base.warmup().ifPresent(steps -> text.append("warmup = ").append(steps).append('\n'));
    base.draws().ifPresent(draws -> text.append("draws = ").append(draws).append('\n'));
    if (base.thin() > 1) {
      text.append("thin = ").append(base.thin()).append('\n');
    }
    text.append("targets = [")
        .append(entry(base.target(), catalog.get(Target.class, base.target().id()).service(), file))
        .append("]\n");
    return text.append(
            request.samplers().stream()
                .map(spec -> entry(spec, catalog.get(Sampler.class, spec.id()).service(), file))
                .collect(Collectors.joining(", ", "samplers = [", "]\n")))
        .toString();
  }

  private static String entry(Spec spec, Plugin plugin, Path file) {
    Path home = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    Map<String, String> settings = new LinkedHashMap<>(spec.settings());
    settings.replaceAll(
        (name, value) -> {
          if (!StudyFile.isPath(plugin.descriptor(), name)) {
            return value;
          }
          Path path = Path.of(value).toAbsolutePath().normalize();
          return (path.startsWith(home) && !path.equals(home) ? home.relativize(path) : path)
              .toString()
              .replace(File.separatorChar, '/');
        });
    StringBuilder quoted = new StringBuilder("\"");
    new Spec(spec.id(), settings)
        .toString()
        .chars()
        .forEach(
            c ->
                quoted.append(
                    c == '"' || c == '\\'
                        ? "\\" + (char) c
                        : Character.isISOControl(c)
                            ? String.format(Locale.ROOT, "\\u%04x", c)
                            : String.valueOf((char) c)));
    return quoted.append('"').toString();
  }
}
