package org.fermiac.stan.lower;

import static java.util.Objects.requireNonNull;
import static org.fermiac.stan.lower.Builtin.Style.GENERAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.stan.check.Definition;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.kernels.Ode;
import org.fermiac.stan.kernels.Quadrature;
import org.fermiac.stan.kernels.Root;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Procedure;
import org.fermiac.stan.runtime.Site;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Functions that take a function: differential equations, roots, integrals and parallel sums. */
final class Solvers {
  private static final Type REALS = Type.REAL.array(1);
  private static final Type INTS = Type.INT.array(1);

  /**
   * How the arguments of a higher-order function reach the function that it calls.
   *
   * @param own the types of the arguments that the solver itself takes after the function
   * @param leading those that it passes first; the user's further arguments follow them
   * @param passed how many further arguments there are before any controls, or -1 for all the rest
   */
  private record Shape(List<Type> own, List<Type> leading, int passed, Type returns) {
    int firstPassed() {
      return 1 + own.size();
    }

    int endPassed(int count) {
      return passed < 0 ? count : firstPassed() + passed;
    }

    @Nullable Definition callee(List<Typed> arguments) {
      List<Type> types = Typed.types(arguments);
      if (types.size() < firstPassed() + Math.max(0, passed)
          || !(arguments.get(0) instanceof Typed.Overloads function)
          || !IntStream.range(0, own.size()).allMatch(i -> own.get(i).accepts(types.get(i + 1)))
          || !types.subList(endPassed(types.size()), types.size()).stream()
              .allMatch(Type::isScalar)) {
        return null;
      }
      List<Type> wanted = new ArrayList<>(leading);
      wanted.addAll(types.subList(firstPassed(), endPassed(types.size())));
      Definition callee = Definition.nearest(function.definitions(), wanted);
      if (callee == null || !callee.result.equals(returns)) {
        throw function
            .at()
            .error(
                "This function must take "
                    + Type.describe(wanted)
                    + " and return "
                    + returns
                    + ".");
      }
      return callee;
    }

    Builtin.Typing giving(Type result) {
      return arguments -> callee(arguments) == null ? null : result;
    }
  }

  private Solvers() {}

  static void register(Builtins table) {
    List<Type> state = List.of(Type.REAL, Type.VECTOR);
    List<Type> problem = List.of(Type.VECTOR, Type.REAL, REALS);
    List<Type> controls = List.of(Type.REAL, Type.REAL, Type.INT);
    for (String method : List.of("rk45", "ckrk", "bdf", "adams")) {
      boolean stiff = method.equals("bdf") || method.equals("adams");
      double[] defaults = stiff ? new double[] {1e-10, 1e-10, 1e8} : new double[] {1e-6, 1e-6, 1e6};
      ode(
          table,
          "ode_" + method,
          new Shape(problem, state, -1, Type.VECTOR),
          stiff,
          use -> controls(use, 0, 0, defaults));
      ode(
          table,
          "ode_" + method + "_tol",
          new Shape(concat(problem, controls), state, -1, Type.VECTOR),
          stiff,
          use -> controls(use, 4, 7, defaults));
      if (!method.equals("ckrk")) {
        ode(
            table,
            "integrate_ode_" + method + (stiff ? "" : " integrate_ode"),
            new Shape(List.of(REALS, Type.REAL, REALS), List.of(Type.REAL, REALS), 3, REALS),
            stiff,
            use -> controls(use, 7, use.count(), defaults));
      }
    }
    List<Type> adjointControls =
        List.of(
            Type.REAL,
            Type.VECTOR,
            Type.REAL,
            Type.VECTOR,
            Type.REAL,
            Type.REAL,
            Type.INT,
            Type.INT,
            Type.INT,
            Type.INT,
            Type.INT);
    ode(
        table,
        "ode_adjoint_tol_ctl",
        new Shape(concat(problem, adjointControls), state, -1, Type.VECTOR),
        true,
        use -> {
          Term least =
              new Calls(use.unit, use.blame)
                  .library("min", List.of(Type.VECTOR), List.of(use.term(5)));
          return List.of(use.scalar(4), least.tensor().value(), use.scalar(10));
        });

    List<Type> guess = List.of(Type.VECTOR);
    double[] rootDefaults = {1e-3, 1e-6, 1000};
    root(
        table,
        "solve_newton solve_powell",
        new Shape(guess, guess, -1, Type.VECTOR),
        use -> controls(use, 0, 0, rootDefaults));
    root(
        table,
        "solve_newton_tol solve_powell_tol",
        new Shape(concat(guess, controls), guess, -1, Type.VECTOR),
        use -> controls(use, 2, 5, rootDefaults));
    root(
        table,
        "algebra_solver algebra_solver_newton",
        new Shape(guess, guess, 3, Type.VECTOR),
        use -> controls(use, 5, use.count(), rootDefaults));

    Shape integrand =
        new Shape(List.of(Type.REAL, Type.REAL), List.of(Type.REAL, Type.REAL), 3, Type.REAL);
    table.add(
        "integrate_1d",
        GENERAL,
        integrand.giving(Type.REAL),
        use -> {
          Tensor result = use.allocate(Type.VECTOR, use.code.integer(2));
          solve(
              use,
              integrand,
              use.terms(1, 3),
              controls(use, 6, use.count(), Math.sqrt(Math.ulp(1.0))),
              Quadrature::new,
              List.of(),
              List.of(result));
          return Tensor.scalar(result.at(use.code, use.code.integer(0)));
        });

    table.add(
        "reduce_sum reduce_sum_static",
        GENERAL,
        arguments ->
            arguments.size() > 2 && arguments.get(1).type().arrayRank() > 0
                ? partialSum(arguments).giving(Type.REAL).of(arguments)
                : null,
        Solvers::reduceSum);
    table.add(
        "map_rect",
        GENERAL,
        arguments -> mapped(arguments) == null ? null : Type.VECTOR,
        Solvers::mapRect);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Node> controls(Use use, int from, int to, double... defaults) {
    return IntStream.range(0, defaults.length)
        .mapToObj(i -> from + i < to ? use.scalar(from + i) : use.code.real(defaults[i]))
        .toList();
  }

  private static void ode(
      Builtins table,
      String names,
      Shape shape,
      boolean stiff,
      Function<Use, List<Node>> controls) {
    table.add(
        names,
        GENERAL,
        shape.giving(shape.returns.array(1)),
        use -> {
          Tensor times = use.dense(3);
          Tensor solution = use.allocate(use.call.type(), times.size(0), use.tensor(1).size(0));
          Tensor history = use.allocate(Type.VECTOR, use.code.integer(2));
          solve(
              use,
              shape,
              List.of(use.term(2), use.term(1)),
              controls.apply(use),
              (function, site) -> new Ode(function, site, stiff),
              List.of(times),
              List.of(solution, history));
          return solution;
        });
  }

  private static void root(
      Builtins table, String names, Shape shape, Function<Use, List<Node>> controls) {
    table.add(
        names,
        GENERAL,
        shape.giving(Type.VECTOR),
        use -> {
          Tensor root = use.allocate(Type.VECTOR, use.tensor(1).size(0));
          solve(
              use,
              shape,
              List.of(use.term(1)),
              controls.apply(use),
              Root::new,
              List.of(),
              List.of(root));
          return root;
        });
  }

  /** Calls a kernel whose inputs are the callee's packet, the controls and any others. */
  private static void solve(
      Use use,
      Shape shape,
      List<Term> leading,
      List<Node> controls,
      BiFunction<Procedure, Site, Kernel> solver,
      List<Tensor> inputs,
      List<Tensor> outputs) {
    Builder code = use.code;
    Definition callee = requireNonNull(shape.callee(use.call.arguments()));
    // The solver varies the leading arguments, so they must not be taken for constants.
    List<Term> arguments = new ArrayList<>();
    for (Term term : leading) {
      arguments.add(Tensor.lazy(term.tensor().sizes, term.tensor()::at));
    }
    arguments.addAll(use.terms(shape.firstPassed(), shape.endPassed(use.count())));
    Packet packet =
        Packet.write(
            use.unit, callee.parameterTypes(), arguments, true, Storage.Role.PRIVATE, use.blame);
    Tensor settings = use.allocate(Type.VECTOR, code.integer(controls.size()));
    for (int i = 0; i < controls.size(); i++) {
      code.check(
          code.less(code.real(0), controls.get(i)),
          use.blame.rejection("A tolerance or limit is {0}, but must be positive."),
          List.of(controls.get(i)));
      settings.set(code, List.of(code.integer(i)), code.apply("value_", controls.get(i)));
    }
    Kernel kernel =
        solver.apply(
            new Procedures(use.unit, use.blame).callback(callee, packet), use.blame.rejection(""));
    use.memory.call(kernel, concat(List.of(packet.buffer(), settings), inputs), outputs, List.of());
  }

  private static Shape partialSum(List<Typed> arguments) {
    Type sliced = arguments.get(1).type();
    return new Shape(List.of(sliced, Type.INT), List.of(sliced, Type.INT, Type.INT), -1, Type.REAL);
  }

  /** The whole array is one slice: chains, not terms, are what run in parallel. */
  private static Term reduceSum(Use use) {
    Builder code = use.code;
    Definition callee =
        requireNonNull(partialSum(use.call.arguments()).callee(use.call.arguments()));
    Node length = use.term(1).leaves().get(0).size(0);
    List<Term> arguments =
        concat(
            List.of(use.term(1), Tensor.scalar(code.integer(1)), Tensor.scalar(length)),
            use.terms(3, use.count()));
    Storage sum = code.newCell("sum", code.real(0));
    code.when(
        length,
        () ->
            code.increase(
                sum, new Calls(use.unit, use.blame).call(callee, arguments).tensor().value()));
    return Tensor.scalar(code.get(sum));
  }

  private static @Nullable Definition mapped(List<Typed> arguments) {
    return arguments.size() != 5
        ? null
        : new Shape(
                List.of(Type.VECTOR, Type.VECTOR.array(1), REALS.array(1), INTS.array(1)),
                List.of(Type.VECTOR, Type.VECTOR, REALS, INTS),
                0,
                Type.VECTOR)
            .callee(arguments);
  }

  /**
   * Each shard's result has a length of its own, so one pass measures them and a second joins them.
   */
  private static Term mapRect(Use use) {
    Builder code = use.code;
    Definition callee = requireNonNull(mapped(use.call.arguments()));
    List<Tensor> given = IntStream.range(1, 5).mapToObj(use::cheap).toList();
    Node shards = given.get(1).size(0);
    use.memory.requireSame(
        List.of(shards, shards), List.of(given.get(2).size(0), given.get(3).size(0)), use.blame);
    Function<Node, Tensor> shard =
        i ->
            new Calls(use.unit, use.blame)
                .call(
                    callee,
                    IntStream.range(0, 4)
                        .<Term>mapToObj(
                            k ->
                                k == 0 ? given.get(0) : use.views.element(given.get(k), List.of(i)))
                        .toList())
                .tensor();
    Storage length = code.newCell("length", code.integer(0));
    code.loop(shards, i -> code.increase(length, shard.apply(i).size(0)));
    Tensor joined = use.allocate(Type.VECTOR, code.get(length));
    Storage filled = code.newCell("filled", code.integer(0));
    code.loop(
        shards,
        i -> {
          Tensor part = shard.apply(i);
          use.memory.write(use.views.slice(joined, 0, code.get(filled), part.size(0)), part);
          code.increase(filled, part.size(0));
        });
    return joined;
  }
}
