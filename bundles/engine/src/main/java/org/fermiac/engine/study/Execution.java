package org.fermiac.engine.study;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * Where and how a study runs. None of it changes a draw.
 *
 * @param executor {@link #LOCAL}, or the id of an executor plug-in
 * @param workers how many repeats run at once on this machine
 * @param launch how to start worker processes. Without it, repeats run on threads of this process,
 *     and the study's limits are not enforced.
 * @param listener hears how things are going, on any thread
 */
public record Execution(
    String executor, int workers, Optional<Launch> launch, Consumer<String> listener) {
  public static final String LOCAL = "local";

  /** On this machine, in worker processes if this is the product. */
  public static Execution local(int workers) {
    return new Execution(LOCAL, workers, Launch.ofProduct(), message -> {});
  }
}
