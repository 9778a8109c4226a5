package org.fermiac.engine.study;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Executor;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Plugin;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.fermiac.engine.Catalog;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.tables.TextFiles;

/**
 * A study file, with its sweeps expanded and its paths made absolute.
 *
 * @param executors the settings of each executor that has a table, by its id
 */
record StudyFile(
    Path path,
    String text,
    String title,
    OptionalLong seed,
    int repeats,
    boolean skipsUnsuitable,
    Limits limits,
    Map<String, Long> sizes,
    List<Entry> targets,
    List<Entry> samplers,
    Map<String, Map<String, String>> executors) {
  static final int MOST_CELLS = 100_000;

  private static final int MOST_REPEATS = 100_000;
  private static final int LONGEST_FILE = 8 << 20;

  /** The sizes of a run. The study, a target and a sampler may each set them, and the last wins. */
  private static final List<String> SIZES = List.of("budget", "draws", "chains", "warmup", "thin");

  /**
   * One target or sampler.
   *
   * @param label as the user wrote it, with relative paths
   */
  record Entry(String label, Spec spec, Map<String, Long> sizes, TomlValue source) {}

  static StudyFile read(Path path, Catalog catalog) {
    if (new File(path.toString()).length() > LONGEST_FILE) {
      throw new InputException(path + " is larger than 8 MB, which is the limit for a study file.");
    }
    String text = TextFiles.read(path);
    TomlValue root = TomlValue.parse(text, path);
    Map<String, Descriptor> installed = new LinkedHashMap<>();
    catalog
        .all(Executor.class)
        .forEach(
            entry ->
                installed.put(entry.service().descriptor().id(), entry.service().descriptor()));
    root.allowOnly(
        Stream.of(
                List.of(
                    "title",
                    "seed",
                    "repeats",
                    "targets",
                    "target",
                    "samplers",
                    "sampler",
                    "unsuitable",
                    "limits"),
                SIZES,
                installed.keySet())
            .flatMap(Collection::stream)
            .toList());

    Map<String, Map<String, String>> executors = new LinkedHashMap<>();
    installed.forEach(
        (id, descriptor) ->
            root.get(id)
                .ifPresent(table -> executors.put(id, executorSettings(table, descriptor))));
    Setting<String> unsuitable = Setting.choice("unsuitable", "", "refuse", "skip");
    return new StudyFile(
        path,
        text,
        root.get("title")
            .map(TomlValue::text)
            .orElse(String.valueOf(path.getFileName()).replaceFirst("\\.toml$", "")),
        root.get("seed").stream()
            .mapToLong(value -> value.whole(Long.MIN_VALUE, Long.MAX_VALUE))
            .findFirst(),
        root.get("repeats")
            .map(value -> (int) value.whole(1, MOST_REPEATS))
            .orElse(ComparisonRequest.DEFAULT_REPEATS),
        root.get("unsuitable")
            .map(value -> value.checking(() -> unsuitable.parse(value.asSetting())).equals("skip"))
            .orElse(false),
        root.get("limits").map(Limits::read).orElse(Limits.DEFAULT),
        sizes(root),
        entries(root, "target", Target.class, catalog),
        entries(root, "sampler", Sampler.class, catalog),
        executors);
  }

  private static Map<String, String> executorSettings(TomlValue table, Descriptor descriptor) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (TomlValue member : table.members()) {
      settings.put(member.name(), member.asSetting());
      checkSetting(descriptor, member.name(), member.asSetting(), member);
    }
    return settings;
  }

  private static Map<String, Long> sizes(TomlValue table) {
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (String key : SIZES) {
      table
          .get(key)
          .ifPresent(
              value ->
                  sizes.put(
                      key,
                      value.whole(
                          key.equals("warmup") ? 0 : 1,
                          key.equals("budget") ? Long.MAX_VALUE / 100 : Integer.MAX_VALUE)));
    }
    return sizes;
  }

  /**
   * Those in the list, such as {@code targets}, and then those in tables, such as {@code
   * [[target]]}.
   */
  private static <T extends Plugin> List<Entry> entries(
      TomlValue root, String key, Class<T> type, Catalog catalog) {
    List<Entry> entries = new ArrayList<>();
    for (TomlValue item :
        Stream.of(key + "s", key)
            .flatMap(name -> root.get(name).stream())
            .flatMap(list -> list.items().stream())
            .toList()) {
      entries.addAll(expand(item, type, catalog));
      if (entries.size() > MOST_CELLS) {
        throw item.error("the study has more than " + MOST_CELLS + " cells, which is the limit.");
      }
    }
    if (entries.isEmpty()) {
      throw root.get(key + "s")
          .orElse(root)
          .error(
              "the study names no "
                  + key
                  + "s. Add "
                  + key
                  + "s = [\"…\"], or a [["
                  + key
                  + "]] table.");
    }
    return entries;
  }

  private static <T extends Plugin> List<Entry> expand(
      TomlValue item, Class<T> type, Catalog catalog) {
    boolean table = item.node().isObject();
    TomlValue id =
        table
            ? item.get("id")
                .orElseThrow(
                    () ->
                        item.error("this table needs an id, such as id = \"name:setting=value\"."))
            : item;
    String text = id.text();
    Spec named =
        id.checking(() -> type == Target.class ? catalog.parseTarget(text) : Spec.parse(text));
    Descriptor descriptor = id.checking(() -> catalog.get(type, named.id())).service().descriptor();
    List<Spec> specs = List.of(named);
    for (TomlValue setting : table ? settingsIn(item, descriptor) : List.<TomlValue>of()) {
      specs = combine(specs, descriptor, setting, List.of(setting));
    }
    for (TomlValue swept : item.get("sweep").map(TomlValue::members).orElse(List.of())) {
      specs = combine(specs, descriptor, swept, swept.items());
    }
    Map<String, Long> sizes = table ? sizes(item) : Map.of();
    return specs.stream()
        .map(
            spec ->
                new Entry(
                    spec.equals(named) ? text.strip() : spec.toString(),
                    absolute(spec, descriptor, item),
                    sizes,
                    id))
        .toList();
  }

  /** A plug-in's settings may stand in the table itself, or under {@code settings}. */
  private static List<TomlValue> settingsIn(TomlValue table, Descriptor descriptor) {
    List<TomlValue> settings =
        new ArrayList<>(table.get("settings").map(TomlValue::members).orElse(List.of()));
    List<String> reserved =
        Stream.concat(Stream.of("id", "settings", "sweep"), SIZES.stream()).toList();
    for (TomlValue member : table.members()) {
      if (!reserved.contains(member.name())) {
        if (descriptor.setting(member.name()).isEmpty()) {
          List<String> known =
              Stream.concat(descriptor.settings().stream().map(Setting::name), reserved.stream())
                  .toList();
          throw member.error(
              descriptor.id()
                  + " has no setting \""
                  + member.name()
                  + "\". "
                  + Names.suggestion(member.name(), known)
                  + " The study's own keys must come before its first table.");
        }
        settings.add(member);
      }
    }
    return settings;
  }

  private static List<Spec> combine(
      List<Spec> specs, Descriptor descriptor, TomlValue key, List<TomlValue> values) {
    if (values.isEmpty() || (long) specs.size() * values.size() > MOST_CELLS) {
      throw key.error(
          values.isEmpty()
              ? "the sweep over " + key.name() + " has no values."
              : "the sweeps make more than " + MOST_CELLS + " cells, which is the limit.");
    }
    if (specs.get(0).settings().keySet().stream()
        .anyMatch(
            name ->
                descriptor.setting(name).isPresent()
                    && descriptor.setting(name).equals(descriptor.setting(key.name())))) {
      throw key.error(key.name() + " is set twice.");
    }
    values.forEach(
        value ->
            checkSetting(
                descriptor,
                key.name(),
                resolve(descriptor, key.name(), value.asSetting(), value),
                value));
    return specs.stream()
        .flatMap(spec -> values.stream().map(value -> spec.with(key.name(), value.asSetting())))
        .toList();
  }

  private static void checkSetting(
      Descriptor descriptor, String name, String text, TomlValue source) {
    Setting<?> setting =
        descriptor
            .setting(name)
            .orElseThrow(
                () ->
                    source.error(
                        descriptor.id()
                            + " has no setting \""
                            + name
                            + "\". "
                            + Names.suggestion(
                                name, descriptor.settings().stream().map(Setting::name).toList())));
    source.checking(() -> setting.parse(text));
  }

  private static Spec absolute(Spec spec, Descriptor descriptor, TomlValue source) {
    Map<String, String> settings = new LinkedHashMap<>(spec.settings());
    settings.replaceAll((name, text) -> resolve(descriptor, name, text, source));
    return new Spec(descriptor.id(), settings);
  }

  static boolean isPath(Descriptor descriptor, String name) {
    return descriptor
        .setting(name)
        .filter(
            setting -> setting.type() == Setting.Type.FILE || setting.type() == Setting.Type.FOLDER)
        .isPresent();
  }

  /** Paths are relative to the study file. */
  private static String resolve(Descriptor descriptor, String name, String text, TomlValue source) {
    if (!isPath(descriptor, name)) {
      return text;
    }
    try {
      return source.file().toAbsolutePath().resolveSibling(text).toString();
    } catch (InvalidPathException e) {
      throw source.error("\"" + text + "\" cannot be the name of a file.");
    }
  }
}
