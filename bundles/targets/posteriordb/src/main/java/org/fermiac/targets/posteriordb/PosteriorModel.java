package org.fermiac.targets.posteriordb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.core.Density;
import org.fermiac.core.Finding;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variables;
import org.jspecify.annotations.Nullable;

/** A Stan model with reference draws, which are read when they are first asked for. */
final class PosteriorModel implements Model {
  private final Model stan;
  private final Database.Posterior files;
  private @Nullable KnownAnswers answers;

  PosteriorModel(Model stan, Database.Posterior files) {
    this.stan = stan;
    this.files = files;
  }

  @Override
  public Space space() {
    return stan.space();
  }

  @Override
  public Density newDensity() {
    return stan.newDensity();
  }

  @Override
  public Variables variables() {
    return stan.variables();
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == KnownAnswers.class
        ? files.draws().filter(Files::isRegularFile).map(this::answers).map(capability::cast)
        : stan.as(capability);
  }

  private synchronized KnownAnswers answers(Path draws) {
    if (answers == null) {
      answers = new ReferenceDraws(draws, variables().list());
    }
    return answers;
  }

  @Override
  public List<Finding> findings() {
    Stream<Finding> absent =
        files.draws().filter(Files::notExists).stream()
            .map(
                draws ->
                    Finding.info(
                        "The clone lacks the reference draws "
                            + Database.name(draws)
                            + ", so there are no known answers."));
    return Stream.concat(stan.findings().stream(), absent).toList();
  }

  @Override
  public List<Finding> evidenceCaveats() {
    return stan.evidenceCaveats();
  }

  @Override
  public List<Path> sources() {
    return Stream.concat(Stream.of(files.program(), files.data()), stan.sources().stream())
        .toList();
  }
}
