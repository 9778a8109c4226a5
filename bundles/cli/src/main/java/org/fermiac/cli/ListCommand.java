package org.fermiac.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Plugin;
import org.fermiac.core.Sampler;
import org.fermiac.core.Target;
import org.fermiac.engine.CommonJson;
import org.fermiac.engine.Registered;
import org.fermiac.engine.host.PluginManager.Installed;
import org.fermiac.engine.json.JsonObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List what is installed, or show one plug-in's settings.")
final class ListCommand extends Subcommand {
  private static final String PLUGINS = "plugins";
  private static final List<String> USUAL = List.of("samplers", "targets", "diagnostics", PLUGINS);

  @Parameters(
      paramLabel = "WHAT",
      arity = "0..1",
      description = "samplers, targets, diagnostics, formats or plugins; or an id.")
  @Nullable String what;

  @Option(names = "--markdown", description = "Print a reference page.")
  boolean markdown;

  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    if (what != null && !what.equals(PLUGINS) && !kinds().containsKey(what)) {
      describe(what);
      return DONE;
    }
    List<String> sections = what == null ? USUAL : List.of(what);
    if (json.wanted) {
      JsonObject all = new JsonObject();
      for (String section : sections) {
        all.put(section, section.equals(PLUGINS) ? dropinsJson() : toJson(entries(section)));
      }
      JsonOption.print(all, terminal());
      return DONE;
    }
    for (String section : sections) {
      if (section.equals(PLUGINS)) {
        printDropins();
      } else if (markdown) {
        printPage(section);
      } else {
        printTable(section);
      }
    }
    if (!markdown && !PLUGINS.equals(what)) {
      terminal().note("\"fermiac list ID\" shows the settings of one.");
    }
    return DONE;
  }

  private static Map<String, Class<? extends Plugin>> kinds() {
    Map<String, Class<? extends Plugin>> kinds = new LinkedHashMap<>();
    kinds.put("samplers", Sampler.class);
    kinds.put("targets", Target.class);
    kinds.put("diagnostics", Diagnostic.class);
    kinds.put("formats", DrawsFormat.class);
    return kinds;
  }

  private List<Registered<? extends Plugin>> entries(String kind) {
    List<Registered<? extends Plugin>> entries =
        new ArrayList<>(catalog().all(kinds().getOrDefault(kind, Plugin.class)));
    entries.sort(Comparator.comparing(ListCommand::id));
    return entries;
  }

  private static String id(Registered<? extends Plugin> entry) {
    return entry.service().descriptor().id();
  }

  private void describe(String id) {
    List<String> known = new ArrayList<>(kinds().keySet());
    known.add(PLUGINS);
    JsonObject all = new JsonObject();
    for (String kind : kinds().keySet()) {
      List<Registered<? extends Plugin>> entries = entries(kind);
      entries.forEach(entry -> known.add(id(entry)));
      entries.removeIf(entry -> !id(entry).equals(id));
      all.put(kind, toJson(entries));
      if (!json.wanted) {
        entries.forEach(entry -> Declarations.print(entry.service(), terminal()));
      }
    }
    if (!known.contains(id)) {
      throw new InputException(
          "There is nothing called \"" + id + "\" to list. " + Names.suggestion(id, known));
    }
    if (json.wanted) {
      JsonOption.print(all, terminal());
    }
  }

  private static List<JsonObject> toJson(List<Registered<? extends Plugin>> entries) {
    List<JsonObject> all = new ArrayList<>();
    for (Registered<? extends Plugin> entry : entries) {
      Descriptor descriptor = entry.service().descriptor();
      all.add(
          new JsonObject()
              .put("id", descriptor.id())
              .put("name", descriptor.name())
              .put("bundle", entry.bundle())
              .put("version", entry.version())
              .put("summary", descriptor.summary())
              .put("paper", descriptor.paper().isEmpty() ? null : descriptor.paper())
              .put("settings", descriptor.settings().stream().map(Declarations::toJson).toList()));
    }
    return all;
  }

  private List<JsonObject> dropinsJson() {
    return fermiac().plugins().dropins().stream()
        .map(
            dropin ->
                new JsonObject()
                    .put("file", dropin.file().orElseThrow())
                    .put("state", CommonJson.word(dropin.state()))
                    .put("problem", dropin.problem().isEmpty() ? null : dropin.problem())
                    .put("ids", ids(dropin)))
        .toList();
  }

  private static List<String> ids(Installed dropin) {
    return dropin.services().stream().map(service -> service.id()).toList();
  }

  private void printTable(String kind) {
    List<Registered<? extends Plugin>> entries = entries(kind);
    int width = entries.stream().mapToInt(entry -> id(entry).length()).max().orElse(0);
    terminal().out().println(title(kind));
    for (Registered<? extends Plugin> entry : entries) {
      terminal()
          .paragraph(
              "  " + id(entry) + " ".repeat(width + 2 - id(entry).length()),
              entry.service().descriptor().summary());
    }
    terminal().out().println();
  }

  private void printDropins() {
    List<Installed> dropins = fermiac().plugins().dropins();
    terminal()
        .out()
        .println("Drop-ins, in " + fermiac().dropinsFolder() + (dropins.isEmpty() ? ": none" : ""));
    for (Installed dropin : dropins) {
      terminal()
          .paragraph(
              "  ",
              dropin.bundle()
                  + ": "
                  + CommonJson.word(dropin.state())
                  + (ids(dropin).isEmpty() ? "" : ", with " + String.join(", ", ids(dropin))));
      terminal().paragraph("      ", dropin.problem());
    }
  }

  private void printPage(String kind) {
    PrintWriter out = terminal().out();
    List<Registered<? extends Plugin>> entries = entries(kind);
    out.print(
        "# "
            + title(kind)
            + "\n\nGenerated from their declarations by `fermiac list "
            + kind
            + " --markdown`.\n\n");
    out.print(
        String.join(
                ", ",
                entries.stream().map(entry -> "[" + id(entry) + "](#" + id(entry) + ")").toList())
            + "\n");
    entries.forEach(entry -> Declarations.printMarkdown(entry.service(), out));
  }

  private static String title(String kind) {
    return kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
  }
}
