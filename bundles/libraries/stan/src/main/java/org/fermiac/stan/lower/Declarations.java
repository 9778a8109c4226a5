package org.fermiac.stan.lower;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fermiac.stan.check.Step;
import org.fermiac.stan.check.Symbol;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.data.Wanted;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Scalars;
import org.fermiac.stan.syntax.Declared;
import org.fermiac.stan.syntax.Form;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Lowers what a declaration says: its sizes, its first value, and the checks of its constraints.
 */
final class Declarations {
  private final Frame frame;
  private final Unit unit;
  private final Builder code;
  private final Step.Declare declare;
  private final Blame blame;

  /** One tensor of a variable, with all its sizes and the way to it through any tuples. */
  record Leaf(Declared<Typed> declared, Type type, List<Node> sizes, List<Wanted.Turn> path) {
    /** The same, once the sizes are constants. */
    Wanted wanted(String variable) {
      return new Wanted(
          variable, sizes.stream().map(Node::integer).toList(), path, type.holdsInts());
    }
  }

  Declarations(Frame frame, Step.Declare declare) {
    this.frame = frame;
    this.unit = frame.unit;
    this.code = frame.code;
    this.declare = declare;
    blame = frame.blame(declare.at());
  }

  /** Evaluates the sizes. */
  List<Leaf> leaves() {
    List<Leaf> leaves = new ArrayList<>();
    collect(declare.declared(), List.of(), List.of(), leaves);
    return leaves;
  }

  private void collect(
      Declared<Typed> declared, List<Node> outer, List<Wanted.Turn> path, List<Leaf> leaves) {
    List<Node> sizes = new ArrayList<>(outer);
    for (Typed size :
        Stream.concat(declared.arraySizes().stream(), declared.sizes().stream()).toList()) {
      sizes.add(frame.scalar(size));
      unit.memory.requireSize(sizes.get(sizes.size() - 1), frame.blame(size.at()));
    }
    if (declared.parts().isEmpty()) {
      leaves.add(new Leaf(declared, declared.type().array(outer.size()), sizes, path));
    }
    for (int i = 0; i < declared.parts().size(); i++) {
      collect(
          declared.parts().get(i),
          sizes,
          Stream.concat(
                  path.stream(), Stream.of(new Wanted.Turn(declared.arraySizes().size(), i + 1)))
              .toList(),
          leaves);
    }
  }

  /** The sizes, which must be known now and not absurd. */
  List<Leaf> fixedLeaves() {
    List<Leaf> leaves = leaves();
    for (Leaf leaf : leaves) {
      if (!Tensor.allConstant(leaf.sizes)) {
        throw declare
            .at()
            .error("The sizes of " + declare.symbol() + " cannot be computed from the data.");
      }
      double count = leaf.sizes.stream().mapToDouble(Node::number).reduce(1, (a, b) -> a * b);
      if (leaf.sizes.stream().anyMatch(size -> size.number() < 0)) {
        throw declare.at().error(declare.symbol() + " cannot have a negative size.");
      } else if (count > Machine.LARGEST_VARIABLE) {
        throw declare
            .at()
            .error(
                declare.symbol()
                    + " would have "
                    + Scalars.format(count)
                    + " elements, but the most is "
                    + Machine.LARGEST_VARIABLE
                    + ".");
      }
    }
    return leaves;
  }

  /** Makes the variable, and gives it its first value. */
  void define() {
    Symbol symbol = declare.symbol();
    List<Leaf> leaves = leaves();
    Typed written = declare.value();
    Term value = written == null ? null : frame.term(written);
    if (value != null && !symbol.isAssigned()) {
      Iterator<Tensor> tensors = value.leaves().iterator();
      leaves.forEach(leaf -> unit.memory.requireSame(leaf.sizes, tensors.next().sizes, blame));
      frame.variables.put(symbol, unit.memory.copy(withSizes(value, leaves), symbol.type, blame));
      return;
    }
    Term variable = allocate(leaves);
    if (value != null) {
      Statements.write(unit, variable, value, blame);
      return;
    }
    Iterator<Tensor> tensors = variable.leaves().iterator();
    for (Leaf leaf : leaves) {
      Node undefined =
          leaf.type.holdsInts() ? code.integer(Integer.MIN_VALUE) : code.real(Double.NaN);
      unit.memory.write(tensors.next(), Tensor.filled(leaf.sizes, undefined));
    }
  }

  /** The value with the declared sizes, which are equal to its own but more often constants. */
  private Term withSizes(Term value, List<Leaf> leaves) {
    Iterator<Leaf> next = leaves.iterator();
    return value.map(
        tensor -> {
          List<Node> sizes = next.next().sizes;
          return Tensor.allConstant(tensor.sizes)
              ? tensor
              : tensor.rearranged(code, sizes, index -> index);
        });
  }

  Term allocate(List<Leaf> leaves) {
    Symbol symbol = declare.symbol();
    Iterator<Leaf> next = leaves.iterator();
    Term variable =
        Term.build(
            symbol.type, type -> unit.memory.allocate(symbol.name, type, next.next().sizes, blame));
    frame.variables.put(symbol, variable);
    return variable;
  }

  /** A bound's value at each index of a leaf, or null if there is no such bound. */
  @Nullable Function<List<Node>, Node> bound(Leaf leaf, String key) {
    Typed written = leaf.declared.bounds().get(key);
    if (written == null) {
      return null;
    }
    Tensor bound = unit.memory.cheap(frame.term(written).tensor(), written.type(), blame);
    int skipped = leaf.sizes.size() - bound.rank();
    unit.memory.requireSame(
        leaf.sizes.subList(skipped, leaf.sizes.size()), bound.sizes, frame.blame(written.at()));
    return index -> bound.at(code, index.subList(skipped, index.size()));
  }

  /**
   * Rejects a value that breaks the declared constraints, naming its origin if that is not empty.
   */
  void validate(String origin) {
    if (!declare.declared().isConstrained()) {
      return;
    }
    Iterator<Tensor> tensors = frame.variable(declare.symbol()).leaves().iterator();
    for (Leaf leaf : leaves()) {
      Tensor tensor = tensors.next();
      Form form = leaf.declared.form();
      if (form.isStructured()) {
        Type element = leaf.type.element();
        unit.memory.forEach(
            leaf.sizes.subList(0, leaf.type.arrayRank()),
            false,
            index -> {
              Term valid =
                  new Calls(unit, blame)
                      .library(
                          "is_" + form.keyword() + "_",
                          List.of(element),
                          List.of(unit.views.element(tensor, index)));
              require(
                  valid.tensor().value(),
                  origin,
                  leaf,
                  index,
                  " is not a valid " + form.keyword() + ": " + rule(form) + ".",
                  List.of());
            });
      }
      validateBound(origin, leaf, tensor, "lower", "at least");
      validateBound(origin, leaf, tensor, "upper", "at most");
    }
  }

  private void validateBound(String origin, Leaf leaf, Tensor tensor, String key, String words) {
    Function<List<Node>, Node> bound = bound(leaf, key);
    if (bound != null) {
      unit.memory.forEach(
          leaf.sizes,
          leaf.type.innerRank() == 2,
          index -> {
            Node value = tensor.at(code, index);
            Node limit = bound.apply(index);
            Node holds =
                key.equals("lower") ? code.atMost(limit, value) : code.atMost(value, limit);
            require(
                holds,
                origin,
                leaf,
                index,
                " is {0}, but must be " + words + " {1}.",
                List.of(value, limit));
          });
    }
  }

  private void require(
      Node holds, String origin, Leaf leaf, List<Node> index, String complaint, List<Node> values) {
    List<Node> shown = new ArrayList<>(values);
    List<String> holes = new ArrayList<>();
    for (Node position : index) {
      holes.add("{" + shown.size() + "}");
      shown.add(code.add(position, 1));
    }
    code.check(
        holds,
        new Blame(declare.at(), origin)
            .rejection(Wanted.name(declare.symbol().name, leaf.path, holes) + complaint),
        shown);
  }

  private static String rule(Form form) {
    return switch (form) {
      case SIMPLEX -> "its elements must not be negative, and must sum to 1 within 1e-8";
      case ORDERED -> "its elements must increase";
      case POSITIVE_ORDERED -> "its elements must increase, and not be negative";
      case UNIT_VECTOR -> "its length must be 1";
      case SUM_TO_ZERO_VECTOR -> "its elements must sum to 0";
      case SUM_TO_ZERO_MATRIX -> "each row and column must sum to 0";
      case COLUMN_STOCHASTIC_MATRIX -> "each column must be a simplex";
      case ROW_STOCHASTIC_MATRIX -> "each row must be a simplex";
      case CORR_MATRIX -> "it must be symmetric and positive definite, with ones on its diagonal";
      case COV_MATRIX -> "it must be symmetric and positive definite";
      case CHOLESKY_FACTOR_CORR ->
          "it must be lower triangular, with a positive diagonal and rows of length 1";
      default -> "it must be lower triangular, with a positive diagonal";
    };
  }
}
