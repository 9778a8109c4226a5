package org.fermiac.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fermiac.core.Density;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Spec;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Workspace;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.engine.compare.Comparisons;
import org.fermiac.engine.study.Execution;
import org.fermiac.engine.study.Studies;
import org.fermiac.tables.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  private static final String TITLE = "<script>alert(1)</script> & 100% $x_1$ 模型";
  private static final String VARIABLE = "=cmd|<img src=x>_1";

  @TempDir static Path home;
  private static Engine engine;

  @BeforeAll
  static void sample() throws IOException {
    System.setProperty("java.awt.headless", "true");
    engine = Engine.ofClassPath();
    engine
        .start(
            engine.plan(
                RunRequest.of("").withSeed(1).withDraws(100),
                engine.openTarget(
                    new Model() {
                      @Override
                      public Space space() {
                        return Space.reals(List.of(VARIABLE, "y"));
                      }

                      @Override
                      public Density newDensity() {
                        return x -> -(x[0] * x[0] + x[1] * x[1]);
                      }
                    })),
            home.resolve("run"))
        .await();
    new Workspace(home).rename(home.resolve("run"), TITLE);
    Comparisons comparisons = new Comparisons(engine);
    comparisons
        .start(
            comparisons.plan(
                new ComparisonRequest(
                    RunRequest.of("gaussian").withSeed(1).withBudget(2000),
                    List.of(Spec.parse("slice"), Spec.parse("slice")),
                    2)),
            home.resolve("comparison"))
        .await();
    Studies studies = new Studies(engine);
    Path file =
        Files.writeString(
            home.resolve("s.toml"),
            "seed = 5\nbudget = 4000\nrepeats = 2\nsamplers = ['slice', 'slice']\n[[target]]\nid = 'gaussian'\nsweep.dimension = [1, 3]\n");
    studies
        .start(
            studies.plan(file, OptionalLong.empty(), home.resolve("study")),
            home.resolve("study"),
            Execution.local(1))
        .await();
  }

  private static String html(String folder) throws IOException {
    Reports.write(engine, home.resolve(folder), home.resolve(folder + ".html"));
    return Files.readString(home.resolve(folder + ".html"));
  }

  @Test
  void usersTextStaysTextInThePageAndInBothKindsOfTable() throws IOException {
    assertThat(html("run"))
        .contains("&lt;script&gt;", "&lt;img src=x&gt;", "<svg")
        .doesNotContain("<script", "<img");
    assertThat(Files.readString(home.resolve("run-tables/variables.csv"))).contains("\n'=cmd|");
    assertThat(Files.readString(home.resolve("run-tables/variables.tex")))
        .contains("\\textgreater{}\\_1");
  }

  @Test
  void aComparisonsPageHasItsVerdictAndCommandAndNeedsNoOtherFile() throws IOException {
    Comparison comparison = Comparisons.open(home.resolve("comparison"));
    assertThat(html("comparison"))
        .contains(comparison.verdict().text(), "fermiac compare gaussian --sampler slice", "Neal")
        .doesNotContain("src=", "<link", "href=\"http");
    assertThat(
            Table.read(home.resolve("comparison-tables/samplers.csv"))
                .column("mean error high")
                .number(1))
        .isEqualTo(comparison.standings().get(1).error().high());
  }

  @Test
  void aStudysPdfHasEverySection() throws IOException {
    Reports.write(engine, home.resolve("study"), home.resolve("study.pdf"));
    try (PDDocument pdf = Loader.loadPDF(home.resolve("study.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(
              "Of 2 targets",
              "gaussian:dimension=3",
              "performance profiles",
              "log-log slope",
              "Failures",
              "--seed 5",
              "sweep.dimension");
    }
    assertThat(Table.read(home.resolve("study-tables/cells.csv")).size()).isEqualTo(4);
  }

  @Test
  void aPdfTakesTextThatItsFontLacks() throws IOException {
    Reports.write(engine, home.resolve("run"), home.resolve("run.pdf"));
    try (PDDocument pdf = Loader.loadPDF(home.resolve("run.pdf").toFile())) {
      assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo(TITLE);
      assertThat(new PDFTextStripper().getText(pdf)).contains(VARIABLE);
    }
  }

  @Test
  void refusesAnUnknownEnding() {
    assertThatThrownBy(
            () -> Reports.write(engine, home.resolve("run"), home.resolve("report.docx")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".html or .pdf");
  }
}
