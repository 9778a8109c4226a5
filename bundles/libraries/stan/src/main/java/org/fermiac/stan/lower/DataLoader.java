package org.fermiac.stan.lower;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.stan.check.Step;
import org.fermiac.stan.check.Symbol;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.data.Data;
import org.fermiac.stan.data.Wanted;
import org.fermiac.stan.runtime.Rejection;
import org.fermiac.stan.runtime.Scalars;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Binds the variables of the data block to constants, checking each against its declaration. */
final class DataLoader {
  private final Unit.Session session;
  private final Data data;
  private final List<Step.Declare> declarations;
  private final Map<Symbol, Term> constants;
  private final List<String> notes;

  DataLoader(
      Unit.Session session,
      Data data,
      List<Step.Declare> declarations,
      Map<Symbol, Term> constants,
      List<String> notes) {
    this.session = session;
    this.data = data;
    this.declarations = declarations;
    this.constants = constants;
    this.notes = notes;
  }

  void load() {
    Frame frame = new Frame(new Unit(session, false), constants, null);
    for (Step.Declare declare : declarations) {
      Iterator<Declarations.Leaf> leaves =
          new Declarations(frame, declare).fixedLeaves().iterator();
      constants.put(
          declare.symbol(),
          Term.build(declare.symbol().type, type -> read(frame.unit, declare, leaves.next())));
      if (declare.declared().isConstrained()) {
        validate(declare);
      }
    }
    notes.addAll(data.notes());
  }

  private void validate(Step.Declare declare) {
    Staging staging = new Staging(session);
    new Declarations(new Frame(staging.unit, constants, null), declare).validate(data.source());
    try {
      staging.run(List.of(), List.of(), new Blame(declare.at(), ""), 0);
    } catch (Rejection e) {
      throw new InputException(e.getMessage(), e);
    }
  }

  private Tensor read(Unit unit, Step.Declare declare, Declarations.Leaf leaf) {
    Wanted wanted = leaf.wanted(declare.symbol().name);
    double[] values =
        data.names().contains(wanted.variable())
            ? data.read(wanted)
            : wanted.count() == 0 ? new double[0] : new double[] {implied(declare)};
    for (int i = 0; wanted.integers() && i < values.length; i++) {
      if (values[i] != (int) values[i]) {
        throw declare
            .at()
            .error(
                data.source()
                    + ": "
                    + wanted.nameAt(i)
                    + " is "
                    + Scalars.format(values[i])
                    + ", but is declared as an int"
                    + (values[i] == Math.rint(values[i]) ? ", which has 32 bits." : "."));
      }
    }
    int[] sizes = wanted.sizes().stream().mapToInt(Integer::intValue).toArray();
    return Staging.constant(
        unit,
        session.layout(),
        leaf.type(),
        sizes,
        leaf.type().innerRank() == 2 ? byColumn(values, sizes) : values);
  }

  private static double[] byColumn(double[] byRow, int[] sizes) {
    int rows = sizes[sizes.length - 2];
    int columns = sizes[sizes.length - 1];
    double[] result = new double[byRow.length];
    for (int start = 0; start < result.length; start += rows * columns) {
      for (int i = 0; i < rows * columns; i++) {
        result[start + i] = byRow[start + (i % rows) * columns + i / rows];
      }
    }
    return result;
  }

  /** An integer that is absent from a table, but follows from a column that it measures. */
  private int implied(Step.Declare absent) {
    Symbol symbol = absent.symbol();
    Predicate<@Nullable Typed> isIt =
        size -> size instanceof Typed.Reference reference && reference.symbol() == symbol;
    List<Step.Declare> present =
        symbol.type.equals(Type.INT)
            ? declarations.stream()
                .filter(other -> data.names().contains(other.symbol().name))
                .toList()
            : List.of();
    for (Step.Declare other : present) {
      List<Typed> sizes =
          Stream.concat(other.declared().arraySizes().stream(), other.declared().sizes().stream())
              .toList();
      for (int k = 0; k < Math.min(2, sizes.size()); k++) {
        OptionalInt size =
            isIt.test(sizes.get(k))
                ? data.impliedSize(other.symbol().name, k)
                : OptionalInt.empty();
        if (size.isPresent()) {
          return noted(
              symbol,
              size.getAsInt(),
              "the number of " + (k == 0 ? "rows" : "columns") + " of " + other.symbol());
        }
      }
    }
    for (Step.Declare other : present) {
      boolean labels =
          other.symbol().type.holdsInts()
              && other.declared().bounds().get("lower") instanceof Typed.Literal one
              && one.value() == 1;
      OptionalInt groups =
          labels && isIt.test(other.declared().bounds().get("upper"))
              ? data.impliedGroups(other.symbol().name)
              : OptionalInt.empty();
      if (groups.isPresent()) {
        return noted(symbol, groups.getAsInt(), "the largest value of " + other.symbol());
      }
    }
    Set<String> unused = new LinkedHashSet<>(data.names());
    declarations.forEach(declare -> unused.remove(declare.symbol().name));
    throw absent
        .at()
        .error(
            data.source().isEmpty()
                ? symbol + " needs a value. Give a data file with --data."
                : data.source()
                    + " has no variable "
                    + symbol
                    + "."
                    + Names.nearest(symbol.name, unused)
                        .map(near -> " It does have \"" + near + "\".")
                        .orElse(
                            unused.isEmpty()
                                ? ""
                                : " Letter case matters; it also has " + Names.list(unused) + "."));
  }

  private int noted(Symbol symbol, int value, String reason) {
    notes.add(
        data.source()
            + " has no column "
            + symbol
            + ", so it is taken to be "
            + value
            + ", "
            + reason
            + ".");
    return value;
  }
}
