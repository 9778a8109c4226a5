package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.osgi.service.component.annotations.Component;

/** The first two selected variables against each other. */
@Component
@ServiceProvider(Plot.class)
public final class ScatterPlot implements Plot {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("scatter", "Scatter", "Two variables against each other.").withRank(110);
  }

  @Override
  public Optional<String> objection(Run run) {
    return Cloud.objection(run);
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    List<Variable> variables = Cloud.variables(grid, scene, 2);
    if (variables.size() == 2) {
      Variable x = variables.get(0);
      Variable y = variables.get(1);
      grid.row(
          () -> new Sketch(x.name(), y.name()),
          (sketch, source) -> Cloud.paint(grid, sketch, source, x, y, false),
          x,
          y);
    }
    return grid.figure("This plot needs two real variables.");
  }
}
