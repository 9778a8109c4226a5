package org.fermiac.engine;

import java.util.List;
import org.fermiac.core.Model;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;

/**
 * The value columns of a stored row: the variables, then the sampler's coordinates unless the
 * variables are those.
 */
record RowLayout(List<Variable> variables, int extraCoordinates) {
  static RowLayout of(Model model) {
    Variables variables = model.variables();
    return new RowLayout(
        variables.list(), variables.areCoordinates() ? 0 : model.space().dimension());
  }

  int width() {
    return variables.size() + extraCoordinates;
  }

  int columnOfCoordinate(int coordinate) {
    return extraCoordinates == 0 ? coordinate : variables.size() + coordinate;
  }
}
