package org.fermiac.check;

import java.util.List;
import org.fermiac.core.Density;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.Target;
import org.fermiac.core.Variable;

/**
 * One coordinate with four states, whose log density rises by {@code tilt} from each to the next.
 */
record Ring(double tilt) implements Target, Model {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("ring", "Ring", "Four states.");
  }

  @Override
  public List<Example> examples() {
    return List.of(Example.of("Ring", "Four states.").withTags(Example.CHECK));
  }

  @Override
  public Model open(Settings settings) {
    return this;
  }

  @Override
  public Space space() {
    return Space.of(List.of(Variable.finite("side", List.of("north", "east", "south", "west"))));
  }

  @Override
  public Density newDensity() {
    return point -> tilt * point[0];
  }
}
