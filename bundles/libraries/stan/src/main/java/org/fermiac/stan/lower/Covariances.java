package org.fermiac.stan.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.syntax.Type;

/**
 * The stationary covariance functions of Gaussian processes, for every kind of input. Each is a
 * function of the squared scaled distance in the library, named after it with an underscore.
 */
final class Covariances {
  private Covariances() {}

  static void register(Builtins table) {
    stationary(table, "gp_exp_quad_cov cov_exp_quad", 2);
    stationary(table, "gp_exponential_cov", 2);
    stationary(table, "gp_matern32_cov", 2);
    stationary(table, "gp_matern52_cov", 2);
    stationary(table, "gp_periodic_cov", 3);
  }

  private static void stationary(Builtins table, String names, int settings) {
    table.add(
        names,
        Builtin.Style.GENERAL,
        Builtin.byTypes(
            types -> {
              int inputs = types.size() - settings;
              boolean fits =
                  (inputs == 1 || inputs == 2)
                      && types.get(0).isNumeric()
                      && types.get(0).arrayRank() == 1
                      && types.get(0).rank() <= 2
                      && types.get(inputs - 1).promoted().equals(types.get(0).promoted())
                      && types.get(inputs).isScalar()
                      && types.get(types.size() - 1).isNumeric()
                      && types.get(inputs + 1).isNumeric()
                      && types.get(inputs + 1).rank()
                          <= (settings == 2 ? types.get(0).innerRank() : 0)
                      && (settings == 2 || types.get(types.size() - 1).isScalar());
              return fits ? Type.MATRIX : null;
            }),
        use -> matrix(use, use.count() - settings));
  }

  private static Tensor matrix(Use use, int inputs) {
    Builder code = use.code;
    Calls calls = new Calls(use.unit, use.blame);
    Tensor left = points(use, 0);
    Tensor right = inputs == 1 ? left : points(use, 1);
    Node magnitude = use.scalar(inputs);
    Tensor scales = use.cheap(inputs + 1);
    use.memory.requireSame(left.size(1), right.size(1), use.blame);
    use.memory.requireSame(scales.sizes, List.of(left.size(1)), use.blame);
    use.memory.forEach(
        scales.sizes,
        false,
        k ->
            calls.library(
                "gp_settings_",
                List.of(Type.REAL, Type.REAL),
                Calls.scalars(List.of(magnitude, scales.at(code, k)))));
    List<Node> more =
        use.terms(inputs + 2, use.count()).stream().map(term -> term.tensor().value()).toList();
    BinaryOperator<Node> covariance =
        (i, j) -> {
          Node distance =
              use.memory.sum(
                  Tensor.lazy(
                      List.of(left.size(1)),
                      (unused, k) -> {
                        Node gap =
                            code.subtract(
                                code.toReal(left.at(code, i, k.get(0))),
                                right.at(code, j, k.get(0)));
                        Node scaled =
                            scales.rank() == 0
                                ? gap
                                : code.multiply(gap, code.reciprocal(scales.at(code, k)));
                        return code.multiply(scaled, scaled);
                      }),
                  false);
          List<Node> arguments =
              new ArrayList<>(
                  List.of(distance, scales.rank() == 0 ? scales.value() : code.real(1)));
          arguments.addAll(more);
          return code.multiply(
              code.multiply(code.toReal(magnitude), magnitude),
              calls.scalar(use.call.callee().name() + "_", arguments.toArray(Node[]::new)));
        };
    Tensor result = use.allocate(Type.MATRIX, left.size(0), right.size(0));
    if (inputs == 2) {
      use.memory.forEach(
          result.sizes,
          true,
          index -> result.set(code, index, covariance.apply(index.get(0), index.get(1))));
      return result;
    }
    code.loop(
        left.size(0),
        j -> {
          result.set(code, List.of(j, j), code.multiply(code.toReal(magnitude), magnitude));
          code.loop(
              j,
              i -> {
                Node value = covariance.apply(i, j);
                result.set(code, List.of(i, j), value);
                result.set(code, List.of(j, i), value);
              });
        });
    return result;
  }

  /** The inputs as rows of coordinates. */
  private static Tensor points(Use use, int argument) {
    Tensor points = use.cheap(argument);
    return points.rank() == 2
        ? points
        : use.views.repeated(points, 1, List.of(use.code.integer(1)));
  }
}
