package org.fermiac.targets.distribution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;

/**
 * A named distribution.
 *
 * @param defaults its parameters, in the order that {@code make} takes them
 */
record Family(String name, Map<Parameter, Double> defaults, Function<double[], Univariate> make) {
  static Family of(String name, Function<double[], Univariate> make) {
    return new Family(name, Map.of(), make);
  }

  Family with(Parameter parameter, double fallback) {
    Map<Parameter, Double> more = new LinkedHashMap<>(defaults);
    more.put(parameter, fallback);
    return new Family(name, more, make);
  }

  List<String> parameterNames() {
    return defaults.keySet().stream().map(Parameter::id).toList();
  }

  /** The member with these parameters, and the defaults for the rest. */
  Univariate member(Map<Parameter, Double> given) {
    for (Parameter parameter : given.keySet()) {
      if (!defaults.containsKey(parameter)) {
        throw new InputException(
            name
                + " has no parameter "
                + parameter.id()
                + ". It takes "
                + Names.list(parameterNames())
                + ".");
      }
    }
    try {
      return make.apply(
          defaults.entrySet().stream()
              .mapToDouble(e -> given.getOrDefault(e.getKey(), e.getValue()))
              .toArray());
    } catch (MathIllegalArgumentException | InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }
}
