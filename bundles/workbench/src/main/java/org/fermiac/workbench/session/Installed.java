package org.fermiac.workbench.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fermiac.core.Descriptor;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.Example;
import org.fermiac.core.Plugin;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Target;
import org.fermiac.engine.Catalog;
import org.fermiac.engine.ReadyExample;
import org.fermiac.engine.Registered;
import org.fermiac.ui.Plot;
import org.fermiac.ui.View;

/**
 * The plug-ins that are present at one moment, highest rank first. They are gathered off the Swing
 * thread, because asking for them runs their code.
 */
public record Installed(
    Map<String, Descriptor> samplers,
    Map<String, Descriptor> targets,
    List<ReadyExample> examples,
    List<Plot> plots,
    Map<String, View> views,
    List<Descriptor> exports) {

  static Installed in(Catalog catalog) {
    List<ReadyExample> examples = new ArrayList<>();
    for (Registered<Target> target : catalog.all(Target.class)) {
      try {
        target
            .service()
            .examples()
            .forEach(
                example ->
                    examples.add(new ReadyExample(target.service().descriptor().id(), example)));
      } catch (RuntimeException | LinkageError e) {
        // The target still works without its examples.
      }
    }
    examples.sort(
        Comparator.comparingInt((ReadyExample ready) -> ready.example().rank()).reversed());
    return new Installed(
        byId(catalog, Sampler.class, Plugin::descriptor),
        byId(catalog, Target.class, Plugin::descriptor),
        examples.stream()
            .filter(ready -> ready.example().tags().contains(Example.WELCOME))
            .toList(),
        List.copyOf(byId(catalog, Plot.class, plot -> plot).values()),
        byId(catalog, View.class, view -> view),
        catalog.all(DrawsFormat.class).stream()
            .map(Registered::service)
            .filter(DrawsFormat::canWrite)
            .map(Plugin::descriptor)
            .toList());
  }

  private static <T extends Plugin, V> Map<String, V> byId(
      Catalog catalog, Class<T> type, Function<T, V> value) {
    Map<String, V> found = new LinkedHashMap<>();
    catalog
        .all(type)
        .forEach(
            entry -> found.put(entry.service().descriptor().id(), value.apply(entry.service())));
    return found;
  }

  /** The targets that read a file of data. */
  public List<Descriptor> targetsWithData() {
    return targets.values().stream()
        .filter(
            target ->
                target.settings().stream().anyMatch(setting -> setting.name().equals(Setting.DATA)))
        .toList();
  }
}
