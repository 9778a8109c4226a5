package org.fermiac.core;

import java.util.List;
import java.util.stream.IntStream;

/** Shows each coordinate as the variable of the same name. */
record CoordinateVariables(Space space) implements Variables {
  @Override
  public List<Variable> list() {
    return space.coordinates();
  }

  @Override
  public Mapper newMapper() {
    List<Variable> variables = list();
    return (point, random, values) -> {
      for (int i = 0; i < values.length; i++) {
        values[i] = space.states(i) == 0 ? point[i] : variables.get(i).value((int) point[i]);
      }
    };
  }

  @Override
  public boolean areCoordinates() {
    return list().stream()
        .allMatch(v -> IntStream.range(0, v.states().size()).allMatch(s -> v.value(s) == s));
  }
}
