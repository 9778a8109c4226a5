package org.fermiac.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermiac.core.InputException;
import org.fermiac.core.Sampler;
import org.fermiac.engine.CommandLines;
import org.fermiac.tables.TableFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a short, working sampler to edit into your own.")
final class NewSamplerCommand extends Subcommand {
  private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");

  @Parameters(paramLabel = "NAME", description = "The sampler's id: letters, digits and hyphens.")
  String id = "";

  @Option(names = "--maven", description = "Write a Maven project with a test, not one file.")
  boolean maven;

  @Option(
      names = "--to",
      paramLabel = "DIR",
      description = "Where to write. Default: the drop-ins folder, or ./NAME for a project.")
  @Nullable Path to;

  @Override
  public Integer call() throws IOException {
    if (!id.matches("\\p{L}[\\p{L}\\p{Nd}_.-]*")) {
      throw new InputException(
          "\""
              + id
              + "\" cannot be an id. Begin with a letter, and use letters, digits and hyphens.");
    }
    Path folder = to != null ? to : maven ? Path.of(id) : fermiac().dropinsFolder();
    Map<Path, String> files =
        maven ? project(folder) : Map.of(folder.resolve(className() + ".java"), fill("sampler"));
    for (Path file : files.keySet()) {
      if (Files.exists(file)) {
        throw new InputException(
            file + " already exists. Choose another name, or another folder with --to.");
      }
    }
    if (catalog().find(Sampler.class, id).isPresent()) {
      terminal()
          .warn(
              "a sampler is already called "
                  + id
                  + ". With both installed, choose between them with \"fermiac plugins prefer\".");
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      Files.createDirectories(file.getKey().toAbsolutePath().resolveSibling(""));
      Files.writeString(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
      terminal().out().println(file.getKey());
    }
    explain(folder);
    return DONE;
  }

  private Map<Path, String> project(Path folder) throws IOException {
    String path = packageName().replace('.', '/') + "/" + className();
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(folder.resolve("pom.xml"), fill("pom"));
    files.put(folder.resolve("src/main/java/" + path + ".java"), fill("sampler"));
    files.put(folder.resolve("src/test/java/" + path + "Test.java"), fill("test"));
    return files;
  }

  private void explain(Path folder) {
    Path dropins = maven ? folder.resolve("target") : folder;
    String option =
        dropins.equals(Fermiac.defaultDropins())
            ? ""
            : " --dropins " + CommandLines.join(List.of(dropins.toString()));
    terminal().note("\nEdit the method step, then:");
    if (maven) {
      terminal().note("  mvn -f " + CommandLines.join(List.of(folder.toString())) + " package");
    }
    terminal().note("  fermiac check " + id + option);
    terminal().note("  fermiac compare banana --sampler " + id + " --sampler nuts" + option);
  }

  private String fill(String template) throws IOException {
    Map<String, String> values =
        Map.of(
            "ID",
            id,
            "ARTIFACT",
            id.replaceAll("[^\\w.-]", "_"),
            "CLASS",
            className(),
            "PACKAGE",
            packageName(),
            "HOME",
            TableFormat.HTML.escape(System.getProperty("fermiac.home", "")),
            "HEADER",
            maven ? "package " + packageName() + ";\n\n" : "",
            "IMPORTS",
            maven ? "import org.osgi.service.component.annotations.Component;\n" : "",
            "ANNOTATIONS",
            maven ? "@Component\n" : "");
    try (InputStream in = NewSamplerCommand.class.getResourceAsStream(template + ".template")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return PLACEHOLDER
          .matcher(text)
          .replaceAll(
              name -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(name.group(1)))));
    }
  }

  /** The ending keeps an id such as "chain" or "math" from hiding a class that the file uses. */
  private String className() {
    String camel =
        Pattern.compile("(?:^|[_.-]+)([^_.-]?)")
            .matcher(id)
            .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    return camel.matches(".+Sampler") ? camel : camel + "Sampler";
  }

  private String packageName() {
    return "org.example." + className().toLowerCase(Locale.ROOT);
  }
}
