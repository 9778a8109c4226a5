package org.fermiac.stan.lower;

import static org.fermiac.stan.lower.Builtin.Style.GENERAL;
import static org.fermiac.stan.lower.Builtin.Style.VIEW;
import static org.fermiac.stan.lower.Builtin.byTypes;
import static org.fermiac.stan.lower.Builtin.signatures;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Functions that measure, build, convert and slice containers of any type. */
final class Containers {
  private Containers() {}

  static void register(Builtins table) {
    measures(table);
    constructors(table);
    conversions(table);
    table.add("head", VIEW, sequence(1), use -> run(use, use.code.integer(1), use.size(1)));
    table.add(
        "tail",
        VIEW,
        sequence(1),
        use ->
            run(
                use,
                use.code.add(use.code.subtract(length(use.term(0)), use.size(1)), 1),
                use.scalar(1)));
    table.add("segment", VIEW, sequence(2), use -> run(use, use.scalar(1), use.size(2)));
    table.add(
        "reverse",
        VIEW,
        sequence(0),
        use ->
            use.term(0)
                .map(
                    tensor ->
                        tensor.rearranged(
                            use.code,
                            tensor.sizes,
                            index ->
                                Views.inserted(
                                    index.subList(1, index.size()),
                                    0,
                                    List.of(
                                        use.code.subtract(
                                            use.code.add(tensor.size(0), -1), index.get(0)))))));
    table.add(
        "' transpose",
        VIEW,
        signatures("vector -> row; row -> vector; matrix -> matrix"),
        use -> use.views.transposed(use.tensor(0)));
    table.add(
        "diagonal",
        VIEW,
        signatures("matrix -> vector"),
        use -> {
          Tensor matrix = use.tensor(0);
          Node size =
              use.code.select(
                  use.code.less(matrix.size(0), matrix.size(1)), matrix.size(0), matrix.size(1));
          return matrix.rearranged(
              use.code, List.of(size), index -> List.of(index.get(0), index.get(0)));
        });
  }

  private static void measures(Builtins table) {
    Builtin.Typing any =
        byTypes(
            types ->
                types.size() == 1 && (types.get(0).isNumeric() || types.get(0).arrayRank() > 0)
                    ? Type.INT
                    : null);
    Builtin.Typing algebraic = signatures("vector -> int; row -> int; matrix -> int");
    table.add(
        "size",
        VIEW,
        any,
        use ->
            Tensor.scalar(
                use.type(0).arrayRank() > 0
                    ? length(use.term(0))
                    : use.memory.count(use.tensor(0).sizes)));
    table.add("num_elements", VIEW, any, use -> Tensor.scalar(use.memory.count(sizes(use))));
    table.add("rows", VIEW, algebraic, use -> Tensor.scalar(asMatrix(use, 0).size(0)));
    table.add("cols", VIEW, algebraic, use -> Tensor.scalar(asMatrix(use, 0).size(1)));
    table.add(
        "dims",
        VIEW,
        arguments -> any.of(arguments) == null ? null : Type.INT.array(1),
        use -> {
          List<Node> sizes = sizes(use);
          return Tensor.lazy(
              List.of(use.code.integer(sizes.size())),
              (code, index) -> {
                Node size = code.integer(0);
                for (int i = 0; i < sizes.size(); i++) {
                  size = code.select(code.equal(index.get(0), code.integer(i)), sizes.get(i), size);
                }
                return size;
              });
        });
  }

  private static void constructors(Builtins table) {
    table.add(
        "()",
        VIEW,
        byTypes(
            types ->
                types.stream().allMatch(type -> type.isNumeric() || type.isTuple())
                    ? Type.tuple(types)
                    : null),
        use -> new Term.Tuple(use.terms(0, use.count())));
    table.add(
        "{}",
        GENERAL,
        byTypes(
            types -> {
              Type common = common(types);
              return common == null ? null : common.array(1);
            }),
        Containers::stack);
    table.add(
        "[]",
        GENERAL,
        byTypes(
            types ->
                types.stream().allMatch(Type::isScalar)
                    ? Type.ROW_VECTOR
                    : Type.ROW_VECTOR.equals(common(types)) ? Type.MATRIX : null),
        use ->
            use.count() == 0
                ? Tensor.filled(List.of(use.code.integer(0)), use.code.real(0))
                : stack(use));
    table.add("rep_vector", VIEW, signatures("real int -> vector"), use -> repeat(use, 0));
    table.add("rep_row_vector", VIEW, signatures("real int -> row"), use -> repeat(use, 0));
    table.add(
        "rep_matrix",
        VIEW,
        signatures("real int int -> matrix; vector int -> matrix; row int -> matrix"),
        use -> repeat(use, use.type(0).equals(Type.VECTOR) ? 1 : 0));
    table.add(
        "rep_array",
        VIEW,
        byTypes(
            types ->
                types.size() >= 2
                        && common(types.subList(0, 1)) != null
                        && Type.INT.equals(common(types.subList(1, types.size())))
                    ? types.get(0).array(types.size() - 1)
                    : null),
        use -> repeat(use, 0));
    table.add(
        "append_array",
        GENERAL,
        byTypes(types -> types.size() == 2 && types.get(0).arrayRank() > 0 ? common(types) : null),
        use -> join(use, use.term(0), use.term(1), 0));
    table.add(
        "append_row",
        GENERAL,
        signatures(
            "vector vector -> vector; real vector -> vector; vector real -> vector; matrix matrix -> matrix; row matrix -> matrix; matrix row -> matrix; row row -> matrix"),
        use -> append(use, 0));
    table.add(
        "append_col",
        GENERAL,
        signatures(
            "row row -> row; real row -> row; row real -> row; matrix matrix -> matrix; vector matrix -> matrix; matrix vector -> matrix; vector vector -> matrix"),
        use -> append(use, 1));
  }

  private static void conversions(Builtins table) {
    String flat = "matrix -> X; vector -> X; row -> X; real[] -> X";
    table.add("to_vector", VIEW, signatures(flat.replace("X", "vector")), Containers::flatten);
    table.add("to_row_vector", VIEW, signatures(flat.replace("X", "row")), Containers::flatten);
    table.add(
        "to_array_1d",
        VIEW,
        byTypes(
            types ->
                types.size() == 1 && types.get(0).isNumeric() && types.get(0).rank() > 0
                    ? (types.get(0).holdsInts() ? Type.INT : Type.REAL).array(1)
                    : null),
        Containers::flatten);
    table.add("to_array_2d", VIEW, signatures("matrix -> real[,]"), use -> use.term(0));
    table.add(
        "to_matrix",
        VIEW,
        signatures(
            "matrix -> matrix; vector -> matrix; row -> matrix; real[,] -> matrix; row[] -> matrix"),
        use -> asMatrix(use, 0));
    table.add(
        "to_matrix",
        VIEW,
        signatures(
            flat.replace("-> X", "int int -> matrix")
                + "; "
                + flat.replace("-> X", "int int int -> matrix")),
        use -> {
          Tensor elements = flatten(use);
          List<Node> sizes = List.of(use.size(1), use.size(2));
          use.memory.requireSame(
              elements.size(0), use.memory.checkedCount(sizes, use.blame), use.blame);
          Node byColumn = use.count() == 3 ? use.code.integer(1) : use.scalar(3);
          Tensor columns = use.views.shaped(elements, sizes, true);
          Tensor rows = use.views.shaped(elements, sizes, false);
          return byColumn.isConstant()
              ? (byColumn.is(0) ? rows : columns)
              : Tensor.lazy(
                  sizes,
                  (code, index) ->
                      code.select(byColumn, columns.at(code, index), rows.at(code, index)));
        });
  }

  private static Builtin.Typing sequence(int integers) {
    return byTypes(
        types ->
            types.size() == 1 + integers
                    && (types.get(0).arrayRank() > 0 || types.get(0).innerRank() == 1)
                    && types.subList(1, types.size()).stream().allMatch(Type.INT::equals)
                ? types.get(0)
                : null);
  }

  private static @Nullable Type common(List<Type> types) {
    Type common =
        types.isEmpty() || !(types.get(0).isNumeric() || types.get(0).isTuple())
            ? null
            : types.get(0);
    for (Type type : types) {
      common = common == null ? null : common.join(type);
    }
    return common;
  }

  private static Node length(Term term) {
    return term.leaves().get(0).size(0);
  }

  private static List<Node> sizes(Use use) {
    return use.term(0).leaves().get(0).sizes.subList(0, use.type(0).rank());
  }

  private static Tensor flatten(Use use) {
    return use.views.flattened(use.tensor(0), use.type(0).innerRank() == 2);
  }

  /** An argument with two dimensions, of which a vector has one column and a row one row. */
  static Tensor asMatrix(Use use, int argument) {
    Tensor tensor = use.tensor(argument);
    return tensor.rank() == 2
        ? tensor
        : use.views.repeated(
            tensor, use.type(argument).equals(Type.VECTOR) ? 1 : 0, List.of(use.code.integer(1)));
  }

  private static Term run(Use use, Node first, Node count) {
    Views.Pick pick = use.views.run(first, count, length(use.term(0)), "the argument", use.blame);
    return use.term(0).map(tensor -> use.views.pick(tensor, List.of(pick)));
  }

  private static Term repeat(Use use, int place) {
    Term once =
        use.term(0) instanceof Tensor
            ? use.cheap(0)
            : use.memory.copy(use.term(0), use.type(0), use.blame);
    List<Node> sizes = IntStream.range(1, use.count()).mapToObj(use::size).toList();
    use.memory.checkedCount(sizes, use.blame);
    return once.map(tensor -> use.views.repeated(tensor, place, sizes));
  }

  private static Term stack(Use use) {
    Builder code = use.code;
    List<Term> items = use.terms(0, use.count());
    Iterator<Tensor> first = items.get(0).leaves().iterator();
    Term stacked =
        Term.build(
            use.call.type(),
            type ->
                use.memory.allocate(
                    "literal",
                    type,
                    Views.inserted(first.next().sizes, 0, List.of(code.integer(items.size()))),
                    use.blame));
    for (int i = 0; i < items.size(); i++) {
      List<Node> index = List.of(code.integer(i));
      Statements.write(
          use.unit,
          stacked.map(tensor -> use.views.element(tensor, index)),
          items.get(i),
          use.blame);
    }
    return stacked;
  }

  private static Term append(Use use, int dimension) {
    if (use.call.type().equals(Type.MATRIX)) {
      return join(use, asMatrix(use, 0), asMatrix(use, 1), dimension);
    }
    UnaryOperator<Tensor> listed =
        tensor ->
            tensor.rank() == 0
                ? Tensor.filled(List.of(use.code.integer(1)), tensor.value())
                : tensor;
    return join(use, use.term(0).map(listed), use.term(1).map(listed), 0);
  }

  private static Term join(Use use, Term first, Term second, int dimension) {
    Builder code = use.code;
    Iterator<Tensor> firsts = first.leaves().iterator();
    Iterator<Tensor> seconds = second.leaves().iterator();
    return Term.build(
        use.call.type(),
        type -> {
          Tensor a = firsts.next();
          Tensor b = seconds.next();
          List<Node> sizes = new ArrayList<>(a.sizes);
          sizes.set(dimension, code.add(a.size(dimension), b.size(dimension)));
          Tensor joined = use.memory.allocate("joined", type, sizes, use.blame);
          use.memory.write(
              use.views.slice(joined, dimension, code.integer(0), a.size(dimension)), a);
          Statements.write(
              use.unit,
              use.views.slice(joined, dimension, a.size(dimension), b.size(dimension)),
              b,
              use.blame);
          return joined;
        });
  }
}
