package org.fermiac.targets.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fermiac.core.InputException;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;

/** The unknown parameters on their own scales, and then the hidden states. */
final class HiddenVariables implements Variables {
  private final HiddenProcess process;
  private final Space shown;

  HiddenVariables(HiddenProcess process, String stateName) {
    this.process = process;
    shown = named(process, Parameter::label, stateName);
  }

  static Space named(HiddenProcess process, Function<Parameter, String> name, String stateName) {
    return Space.of(
        Stream.concat(
                process.unknown.stream().map(name).map(Variable::real),
                Space.reals(stateName, process.times()).coordinates().stream())
            .toList());
  }

  @Override
  public List<Variable> list() {
    return shown.coordinates();
  }

  @Override
  public Mapper newMapper() {
    return (point, random, values) -> constrain(point, values);
  }

  private void constrain(double[] point, double[] values) {
    for (int i = 0; i < process.parameters(); i++) {
      values[i] = process.unknown.get(i).constrain(point[i]);
    }
    System.arraycopy(process.path(point), 0, values, process.parameters(), process.times());
  }

  @Override
  public void assign(Space space, Map<String, Double> given, double[] point) {
    double[] values = new double[point.length];
    constrain(point, values);
    Variables.super.assign(shown, given, values);
    double[] free = new double[process.parameters()];
    for (int i = 0; i < free.length; i++) {
      free[i] = process.unknown.get(i).unconstrain(values[i]);
      if (!Double.isFinite(free[i])) {
        throw new InputException(
            process.unknown.get(i).label()
                + " cannot start at "
                + values[i]
                + ": phi lies between −1 and 1, and sigma above 0.");
      }
    }
    process.toPoint(free, Arrays.copyOfRange(values, free.length, values.length), point);
  }
}
