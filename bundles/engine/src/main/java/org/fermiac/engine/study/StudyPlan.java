package org.fermiac.engine.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermiac.core.Plugin;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.engine.Bundles;
import org.fermiac.engine.Engine;
import org.fermiac.engine.OpenTarget;
import org.fermiac.engine.Plan;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.chain.Seeds;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.engine.json.JsonObject;
import org.fermiac.engine.store.Disk;

/** A study file that has been checked from end to end, and can run. */
public final class StudyPlan {
  private static final int KEY_LENGTH = 20;

  private final StudyFile file;
  private final Engine engine;
  private final long seed;
  private final List<Grid.Cell> cells = new ArrayList<>();
  private final List<Grid.Gap> gaps = new ArrayList<>();
  private final Map<Path, String> hashes = new HashMap<>();
  private final Map<String, Integer> occurrences = new HashMap<>();

  /** A plan for each distinct set of input files, and for each plug-in. The rest are let go. */
  private final Map<String, Plan> byData = new LinkedHashMap<>();

  private final Map<String, Plan> byPlugin = new LinkedHashMap<>();

  StudyPlan(StudyFile file, Engine engine, long seed) {
    this.file = file;
    this.engine = engine;
    this.seed = seed;
    if ((long) file.targets().size() * file.samplers().size() > StudyFile.MOST_CELLS) {
      throw file.samplers()
          .get(0)
          .source()
          .error("the study has more than " + StudyFile.MOST_CELLS + " cells, which is the limit.");
    }
    for (StudyFile.Entry sampler : file.samplers()) {
      sampler
          .source()
          .checking(
              () ->
                  Settings.of(
                      engine
                          .catalog()
                          .get(Sampler.class, sampler.spec().id())
                          .service()
                          .descriptor(),
                      sampler.spec().settings()));
    }
    for (int target = 0; target < file.targets().size(); target++) {
      StudyFile.Entry entry = file.targets().get(target);
      OpenTarget open = entry.source().checking(() -> engine.openTarget(entry.spec()));
      for (int sampler = 0; sampler < file.samplers().size(); sampler++) {
        add(target, sampler, open);
      }
    }
    if (cells.isEmpty()) {
      throw file.samplers()
          .get(0)
          .source()
          .error("no sampler suits any of the targets. " + gaps.get(0).reason());
    }
  }

  private void add(int target, int sampler, OpenTarget open) {
    StudyFile.Entry row = file.targets().get(target);
    StudyFile.Entry column = file.samplers().get(sampler);
    Optional<String> objection = engine.catalog().objection(column.spec(), open.model());
    if (objection.isPresent()) {
      if (!file.skipsUnsuitable()) {
        throw column
            .source()
            .error(
                column.label()
                    + " cannot run on "
                    + row.label()
                    + " (line "
                    + row.source().line()
                    + "). "
                    + objection.get()
                    + " To leave such pairs out, put unsuitable = \"skip\" at the top.");
      }
      gaps.add(new Grid.Gap(target, sampler, objection.get()));
      return;
    }
    Plan plan = column.source().checking(() -> engine.plan(request(row, column), open));
    List<String> sources = open.model().sources().stream().map(this::hash).sorted().toList();
    String identity =
        identity(open.plugin().service(), open.settings())
            + sources
            + identity(plan.sampler().service(), plan.settings());
    String occurrence = occurrences.merge(identity, 1, Integer::sum).toString();
    RunRequest request = plan.request().withSeed(Seeds.derive(seed, identity, occurrence));
    // A changed plug-in makes a new cell with the same seed, so that old draws never pass for its
    // own.
    String key =
        digest(
            List.of(
                identity,
                request.seed(),
                request.chains(),
                request.warmup(),
                request.draws(),
                request.budget(),
                request.thin(),
                open.plugin().bundle(),
                open.plugin().version(),
                plan.sampler().bundle(),
                plan.sampler().version()));
    List<String> files =
        Stream.of(open.files(), plan.samplerFiles())
            .flatMap(each -> each.entrySet().stream())
            .map(each -> each.getKey() + each.getValue().getFileName() + hash(each.getValue()))
            .toList();
    String data =
        files.isEmpty() && sources.isEmpty()
            ? ""
            : digest(List.of(open.files().keySet(), files, sources));
    if (!data.isEmpty()) {
      byData.putIfAbsent(data, plan);
    }
    byPlugin.putIfAbsent("target " + row.spec().id(), plan);
    byPlugin.putIfAbsent("sampler " + column.spec().id(), plan);
    cells.add(new Grid.Cell(target, sampler, key, data, request));
  }

  private RunRequest request(StudyFile.Entry target, StudyFile.Entry sampler) {
    Map<String, Long> sizes = new HashMap<>(file.sizes());
    sizes.putAll(target.sizes());
    sizes.putAll(sampler.sizes());
    if (!sizes.containsKey("draws")) {
      sizes.putIfAbsent("budget", ComparisonRequest.DEFAULT_BUDGET);
    }
    RunRequest request =
        RunRequest.of(target.spec()).withSampler(sampler.spec()).withSeed(seed).withThreads(1);
    for (Map.Entry<String, Long> size : sizes.entrySet()) {
      request =
          switch (size.getKey()) {
            case "budget" -> request.withBudget(size.getValue());
            case "draws" -> request.withDraws(size.getValue().intValue());
            case "chains" -> request.withChains(size.getValue().intValue());
            case "warmup" -> request.withWarmup(size.getValue().intValue());
            default -> request.withThin(size.getValue().intValue());
          };
    }
    return request;
  }

  /**
   * What a plug-in is asked to be, however it was spelt: files by content, and defaults left out.
   */
  private String identity(Plugin plugin, Settings settings) {
    Map<String, String> values = new TreeMap<>();
    for (Setting<?> setting : plugin.descriptor().settings()) {
      Optional<String> value = settings.find(setting).map(this::canonical);
      boolean isDefault =
          value.equals(setting.defaultText().map(setting::parse).map(this::canonical));
      if (value.isPresent() && !isDefault && setting.type() != Setting.Type.FOLDER) {
        values.put(setting.name(), value.get());
      }
    }
    return new Spec(plugin.descriptor().id(), values).toString();
  }

  /** Bits, since Java's shortest decimals have changed between releases. */
  private String canonical(Object value) {
    if (value instanceof Path path) {
      return Files.isDirectory(path) ? "" : hash(path);
    } else if (value instanceof Double number) {
      return Double.toHexString(number);
    } else if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(this::canonical).toList().toString();
    } else if (value instanceof double[][] rows) {
      return Arrays.stream(rows).map(this::canonical).toList().toString();
    }
    return value instanceof Map<?, ?> map
        ? new TreeMap<Object, Object>(map).toString()
        : value.toString();
  }

  private String hash(Path path) {
    return hashes.computeIfAbsent(path, Disk::hash);
  }

  static String digest(List<?> parts) {
    return HexFormat.of()
        .formatHex(Disk.sha256().digest(parts.toString().getBytes(StandardCharsets.UTF_8)))
        .substring(0, KEY_LENGTH);
  }

  public String title() {
    return file.title();
  }

  public Grid grid() {
    return new Grid(
        seed,
        file.repeats(),
        file.limits(),
        lines(file.targets()),
        lines(file.samplers()),
        List.copyOf(cells),
        List.copyOf(gaps));
  }

  private static List<Grid.Line> lines(List<StudyFile.Entry> entries) {
    Map<String, Long> counts =
        entries.stream()
            .collect(Collectors.groupingBy(StudyFile.Entry::label, Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    return entries.stream()
        .map(
            entry ->
                new Grid.Line(
                    counts.getOrDefault(entry.label(), 1L) > 1
                        ? entry.label() + " #" + seen.merge(entry.label(), 1, Integer::sum)
                        : entry.label(),
                    entry.spec()))
        .toList();
  }

  StudyFile file() {
    return file;
  }

  Map<String, Plan> byData() {
    return byData;
  }

  List<JsonObject> bundles() {
    return Bundles.of(List.copyOf(byPlugin.values()), engine.catalog());
  }
}
