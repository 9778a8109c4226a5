package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermiac.acceptance.Product.Result;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the README and the pages under docs to the product. */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```(?:sh|bash|shell)\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern COMMAND =
      Pattern.compile("(?:\\./|bin/)?fermiac( .*?)(?: +# exits (\\d+))?");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)[^)]*\\)");

  @TempDir Path home;

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Product.PROJECT.resolve("docs"))) {
      return Stream.concat(Stream.of(Product.PROJECT.resolve("README.md")), docs)
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .map(page -> Product.PROJECT.relativize(page).toString())
          .sorted()
          .toList();
    }
  }

  /**
   * Runs the fermiac commands in a page's shell blocks, in order and in one folder. A line that
   * ends with "# exits N" must exit so. Blocks marked as text are not run.
   */
  @ParameterizedTest
  @MethodSource("pages")
  void itsCommandsRunAndItsLinksLeadSomewhere(String page) throws IOException {
    String text = Files.readString(Product.PROJECT.resolve(page));
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      assertThat(Product.PROJECT.resolve(page).resolveSibling(link.group(1))).exists();
    }
    Files.createSymbolicLink(home.resolve("examples"), Product.INSTALLED.resolve("examples"));
    Files.createSymbolicLink(
        Files.createDirectory(home.resolve("distribution")).resolve("examples"),
        home.resolve("examples"));
    Product product =
        new Product(home)
            .with("PATH", Product.INSTALLED.resolve("bin") + ":" + System.getenv("PATH"));
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      for (String line : block.group(1).replace("\\\n", " ").lines().toList()) {
        Matcher command = COMMAND.matcher(line);
        if (command.matches()) {
          Result result =
              product.startProgram(List.of("sh", "-c", "fermiac" + command.group(1))).finish();
          new Result(result.status(), line + "\n" + result.out(), result.err())
              .exits(command.group(2) == null ? 0 : Integer.parseInt(command.group(2)));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"samplers", "targets", "diagnostics"})
  void theReferencePageMatchesTheDeclarations(String kind) {
    String generated = new Product(home).run("list", kind, "--markdown").exits(0).out();

    assertThat(Product.PROJECT.resolve("docs/reference/" + kind + ".md"))
        .as(
            "Out of date. Run: ./fermiac list %1$s --markdown --safe-mode > docs/reference/%1$s.md",
            kind)
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(generated);
  }
}
