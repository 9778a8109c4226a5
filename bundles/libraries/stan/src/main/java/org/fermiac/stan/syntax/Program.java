package org.fermiac.stan.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A program as written. */
public record Program(List<Definition> functions, Map<Section, List<Stmt>> sections) {
  /** A function, or its forward declaration if it has no body. */
  public record Definition(
      Type result, String name, List<Parameter> parameters, @Nullable Stmt body, Position at) {}

  /** A parameter of a function. */
  public record Parameter(Type type, String name, boolean dataOnly, Position at) {}
}
