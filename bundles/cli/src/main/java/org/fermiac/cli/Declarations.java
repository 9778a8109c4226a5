package org.fermiac.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Plugin;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.capability.Capability;
import org.fermiac.engine.CommonJson;
import org.fermiac.engine.json.JsonObject;
import org.fermiac.tables.TableFormat;

/** What a plug-in declares about itself: as help, as JSON, and as a section of a reference page. */
final class Declarations {
  private Declarations() {}

  static void print(Plugin plugin, Terminal terminal) {
    Descriptor descriptor = plugin.descriptor();
    terminal.out().println();
    terminal.paragraph("", descriptor.id() + " (" + descriptor.name() + ")");
    terminal.paragraph("  ", descriptor.summary());
    facts(plugin).forEach(fact -> terminal.paragraph("  ", fact));
    terminal
        .out()
        .println(
            descriptor.settings().isEmpty()
                ? "  It has no settings."
                : "  Settings, written as " + descriptor.id() + ":name=value,name=value");
    for (Setting<?> setting : descriptor.settings()) {
      String fallback = fallback(setting);
      terminal.paragraph(
          "    ",
          setting.name()
              + ": "
              + values(setting)
              + (fallback.isEmpty()
                  ? ""
                  : setting.isRequired() ? "; required" : "; default " + fallback));
      terminal.paragraph("        ", setting.description());
    }
  }

  static void printMarkdown(Plugin plugin, PrintWriter out) {
    Descriptor descriptor = plugin.descriptor();
    out.print(
        "\n## "
            + descriptor.id()
            + "\n\n**"
            + escape(descriptor.name())
            + ".** "
            + escape(descriptor.summary())
            + "\n");
    facts(plugin).forEach(fact -> out.print("\n" + escape(fact) + "\n"));
    if (!descriptor.settings().isEmpty()) {
      List<List<String>> rows =
          descriptor.settings().stream()
              .map(
                  setting ->
                      List.of(
                          setting.name(),
                          values(setting),
                          fallback(setting),
                          setting.description()))
              .toList();
      out.print(
          "\n"
              + TableFormat.MARKDOWN.table(
                  List.of("Setting", "Values", "Default", "Meaning"), rows));
    }
  }

  static JsonObject toJson(Setting<?> setting) {
    return new JsonObject()
        .put("name", setting.name())
        .put("type", CommonJson.word(setting.type()))
        .put("values", values(setting))
        .put("default", setting.defaultText().orElse(null))
        .put("required", setting.isRequired())
        .put("description", setting.description());
  }

  private static String escape(String text) {
    return TableFormat.MARKDOWN.escape(text);
  }

  private static List<String> facts(Plugin plugin) {
    Descriptor descriptor = plugin.descriptor();
    List<String> facts = new ArrayList<>();
    if (plugin instanceof Sampler sampler
        && descriptor.settings().stream().noneMatch(Setting::isRequired)) {
      Settings defaults = Settings.of(descriptor, Map.of());
      List<String> needs = sampler.needs(defaults).stream().map(Declarations::words).toList();
      facts.add(
          "It gives "
              + output(sampler, defaults)
              + (needs.isEmpty() ? "." : ", and needs " + String.join(" and ", needs) + "."));
    }
    if (plugin instanceof Target target && !target.fileExtensions().isEmpty()) {
      facts.add(
          "A ."
              + String.join(" or .", target.fileExtensions())
              + " file may be named in place of the id.");
    }
    if (!descriptor.paper().isEmpty()) {
      facts.add("Source: " + descriptor.paper());
    }
    return facts;
  }

  private static String output(Sampler sampler, Settings settings) {
    return switch (sampler.kind(settings)) {
      case MARKOV_CHAIN -> "a Markov chain";
      case ENSEMBLE -> "an ensemble of walkers";
      case INDEPENDENT -> "draws of equal weight";
      case WEIGHTED -> "weighted draws";
      case APPROXIMATION -> "draws from an approximation";
      case POINT_ESTIMATE -> "a point estimate";
    };
  }

  private static String words(Class<?> capability) {
    Capability mark = capability.getAnnotation(Capability.class);
    return mark == null ? capability.getSimpleName() : mark.value();
  }

  private static String values(Setting<?> setting) {
    String type =
        switch (setting.type()) {
          case INTEGER -> "a whole number";
          case REAL -> "a number";
          case FLAG -> "true or false";
          case CHOICE -> "one of " + String.join(", ", setting.choices());
          case TEXT -> "text";
          case REALS -> "numbers, as in [1,2]";
          case MATRIX -> "rows, as in [[1,0],[0,1]]";
          case FILE -> setting.name().equals(Setting.DATA) ? "a file, or use --data" : "a file";
          case FOLDER -> "a folder";
          case ASSIGNMENTS ->
              "pairs, as in [a=yes,b=no]"
                  + (setting.name().equals(Setting.GIVEN) ? ", or use --given" : "");
        };
    return setting.rangeText().isEmpty() ? type : type + ", " + setting.rangeText();
  }

  private static String fallback(Setting<?> setting) {
    return setting.isRequired() ? "required" : setting.defaultText().orElse("");
  }
}
