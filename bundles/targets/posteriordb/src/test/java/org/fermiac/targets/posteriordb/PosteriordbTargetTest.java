package org.fermiac.targets.posteriordb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PosteriordbTargetTest {
  @TempDir Path clone;

  private void write(String name, String text) throws IOException {
    Path file = clone.resolve("posterior_database").resolve(name);
    Files.createDirectories(file.getParent());
    if (!name.endsWith(".zip")) {
      Files.writeString(file, text);
      return;
    }
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("inside.json"));
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private Model open(String name) throws IOException {
    write(
        "posteriors/one-shift.json",
        "{\"model_name\": \"shift\", \"data_name\": \"one\", \"reference_posterior_name\": \"one-shift\"}");
    write("alias/posteriors.json", "{\"short\": \"one-shift\"}");
    write(
        "models/stan/shift.stan",
        "data { real y; } parameters { real other; real mu; } model { target += -square(y - mu); }");
    write("data/data/one.json.zip", "{\"y\": 3}");
    PosteriordbTarget target = new PosteriordbTarget();
    return target.open(
        Settings.of(target.descriptor(), Map.of("name", name, "folder", clone.toString())));
  }

  @Test
  void referenceDrawsGiveMomentsWorthTheirEffectiveNumber() throws IOException {
    // Each value comes ten times running, so 2,000 draws are worth about 200.
    List<String> chains = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    for (int chain = 0; chain < 2; chain++) {
      chains.add(
          random
              .doubles(100)
              .boxed()
              .flatMap(x -> Collections.nCopies(10, x.toString()).stream())
              .collect(Collectors.joining(",", "{\"mu\": [", "]}")));
    }
    write("reference_posteriors/draws/draws/one-shift.json.zip", chains.toString());
    Model model = open("short");
    KnownAnswers answers = model.as(KnownAnswers.class).orElseThrow();
    assertThat(model.newDensity().logDensity(new double[] {0, 1})).isEqualTo(-4);
    assertThat(answers.moments(0)).isEmpty();
    assertThat(answers.moments(1).orElseThrow().mean())
        .isCloseTo(0.5, within(4 * Math.sqrt(1 / 12.0 / 200)));
    assertThat(answers.moments(1).orElseThrow().referenceDraws()).isBetween(100.0, 400.0);
  }

  @Test
  void saysWhenTheCloneLacksTheReferenceDraws() throws IOException {
    Model model = open("one-shift");
    assertThat(model.as(KnownAnswers.class)).isEmpty();
    assertThat(model.findings())
        .extracting(Finding::message)
        .anyMatch(message -> message.contains("one-shift.json.zip"));
  }

  @Test
  void suggestsTheNearestName() {
    assertThatThrownBy(() -> open("one-shfit"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean \"one-shift\"?");
  }
}
