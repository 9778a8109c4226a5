package org.fermiac.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.core.InputException;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.fermiac.engine.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a target. */
final class TargetOptions {
  @Parameters(
      paramLabel = "TARGET",
      description =
          "An id with settings, such as funnel:dimension=10, or a model file. \"fermiac list targets\" shows the ids.")
  String text = "";

  @Option(names = "--data", paramLabel = "FILE", description = "The target's data.")
  @Nullable Path data;

  @Option(
      names = "--given",
      paramLabel = "NAME=STATE",
      description = "An observation to condition on. Repeatable.")
  List<String> given = new ArrayList<>();

  Spec spec(Catalog catalog) {
    Spec spec = catalog.parseTarget(text);
    if (data != null) {
      spec = unset(spec, Setting.DATA).with(Setting.DATA, data.toString());
    }
    return given.isEmpty() ? spec : unset(spec, Setting.GIVEN).with(Setting.GIVEN, observations());
  }

  /** Prints the settings of the target, if one was named. */
  void help(Catalog catalog, Terminal terminal) {
    if (text.isEmpty()) {
      terminal.out().println("\nName a target or a sampler beside --help to see its settings.");
    } else {
      Declarations.print(
          catalog.get(Target.class, catalog.parseTarget(text).id()).service(), terminal);
    }
  }

  private static Spec unset(Spec spec, String name) {
    if (spec.settings().containsKey(name)) {
      throw new InputException(
          "Both --" + name + " and the setting " + name + "= are given. Keep one.");
    }
    return spec;
  }

  private Map<String, String> observations() {
    Map<String, String> states = new LinkedHashMap<>();
    for (String observation : given) {
      // The first sign divides them, since a state may be written as >=7.5.
      int sign = observation.indexOf('=');
      if (sign <= 0) {
        throw new InputException(
            "--given takes NAME=STATE, and \"" + observation + "\" is not of that form.");
      }
      String name = observation.substring(0, sign).strip();
      String state = observation.substring(sign + 1).strip();
      String earlier = states.put(name, state);
      if (earlier != null && !earlier.equals(state)) {
        throw new InputException(
            name + " is given as both " + earlier + " and " + state + ". Keep one.");
      }
    }
    return states;
  }
}
