package org.fermiac.stan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Names;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.stan.check.Checked;
import org.fermiac.stan.check.Priors;
import org.fermiac.stan.data.Data;
import org.fermiac.stan.ir.Backend;
import org.fermiac.stan.lower.Builtins;
import org.fermiac.stan.lower.Instance;
import org.fermiac.stan.passes.Pass;
import org.fermiac.stan.passes.Pipeline;
import org.fermiac.stan.syntax.Includes;
import org.fermiac.stan.syntax.Parser;
import org.fermiac.stan.syntax.Program;
import org.fermiac.stan.syntax.Source;
import org.fermiac.tables.TextFiles;

/**
 * A Stan program that has been parsed and checked. Immutable. Every method reports a fault in the
 * program or its data as an {@link InputException} that shows the place.
 */
public final class StanProgram {
  /** The settings that every target made from a Stan program should declare and pass on. */
  public static final Setting<String> WITHOUT =
      Setting.text(
          "without",
          "Optimisations to switch off, joined by +: "
              + Arrays.stream(Pass.values()).map(Pass::id).collect(Collectors.joining(", "))
              + ", or all.");

  /** Models are opened before a run has a seed, and all its chains must see the same data. */
  public static final Setting<Integer> DATA_SEED =
      Setting.integer("data-seed", "The seed of random numbers in the transformed data block.")
          .orElse(1);

  private final String name;
  private final Program syntax;
  private final List<Path> included;
  private final boolean hasPriors;

  private StanProgram(String name, Program syntax, List<Path> included, boolean hasPriors) {
    this.name = name;
    this.syntax = syntax;
    this.included = included;
    this.hasPriors = hasPriors;
    check();
  }

  /** Reads a program, which may include files from its own folder. */
  public static StanProgram read(Path file) {
    String name = TextFiles.name(file);
    Source source = new Source(name, TextFiles.read(file));
    FolderIncludes includes = new FolderIncludes(requireNonNull(file.toAbsolutePath().getParent()));
    return Errors.reported(
        name,
        () ->
            new StanProgram(
                name, Parser.program(source, includes), List.copyOf(includes.files), true));
  }

  /** Parses a program that includes no files. Messages call it by the name. */
  public static StanProgram parse(String text, String name) {
    return Errors.reported(
        name,
        () ->
            new StanProgram(
                name, Parser.program(new Source(name, text), Includes.NONE), List.of(), true));
  }

  /**
   * The program whose log density is one expression, in which every name is a parameter.
   *
   * @param length that of every parameter, if they are vectors that are not just indexed by numbers
   * @param lower bounds by name, each an expression
   */
  public static StanProgram formula(
      String expression, OptionalInt length, Map<String, String> lower, Map<String, String> upper) {
    return Errors.reported(
        Formula.NAME,
        () ->
            new StanProgram(
                Formula.NAME, Formula.program(expression, length, lower, upper), List.of(), false));
  }

  /** The model for the data file, if any, and the other settings declared here. */
  public Model model(Optional<Path> data, Settings settings) {
    return model(data.map(Data::read).orElseGet(Data::none), settings);
  }

  /** The model for data in CmdStan's JSON, which messages call by a name. */
  public Model model(String json, String dataName, Settings settings) {
    return model(Data.json(json, dataName), settings);
  }

  private Model model(Data data, Settings settings) {
    return model(
        data,
        new Pipeline(passes(settings.find(WITHOUT).orElse(""))),
        settings.get(DATA_SEED),
        System.err::println);
  }

  Model model(Data data, Backend backend, long seed, Consumer<String> printer) {
    return Errors.reported(
        name,
        () -> {
          // Checking marks up the library as it is used, so each model has a checked program of its
          // own.
          Checked checked = check();
          return new StanModel(
              name,
              new Instance(checked, data, backend, seed, printer),
              printer,
              hasPriors ? Priors.caveats(checked) : List.of(),
              included);
        });
  }

  private Checked check() {
    return Checked.of(syntax, Builtins.ALL);
  }

  private static Set<Pass> passes(String without) {
    Set<Pass> passes = EnumSet.allOf(Pass.class);
    List<String> ids = passes.stream().map(Pass::id).toList();
    for (String id : without.split("[+,\\s\\[\\]]+", -1)) {
      if (!id.isEmpty() && !id.equals("all") && !ids.contains(id)) {
        throw new InputException(
            "There is no optimisation named \"" + id + "\". " + Names.suggestion(id, ids));
      }
      passes.removeIf(pass -> id.equals("all") || pass.id().equals(id));
    }
    return passes;
  }
}
