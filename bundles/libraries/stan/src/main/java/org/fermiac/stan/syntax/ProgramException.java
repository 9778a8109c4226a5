package org.fermiac.stan.syntax;

/** A fault in a program or its data, at a place in the source. */
public final class ProgramException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Position position;
  private final String problem;

  ProgramException(Position position, String problem) {
    super(position.describe(problem));
    this.position = position;
    this.problem = problem;
  }

  public Position position() {
    return position;
  }

  /** The message without its place. */
  public String problem() {
    return problem;
  }
}
