package org.fermiac.stan;

import java.util.EnumSet;
import java.util.List;
import org.fermiac.stan.check.Checked;
import org.fermiac.stan.check.Functions;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.lower.Builtins;
import org.fermiac.stan.lower.Entry;
import org.fermiac.stan.lower.Instance;
import org.fermiac.stan.passes.Pass;
import org.fermiac.stan.passes.Pipeline;
import org.fermiac.stan.runtime.Rejection;
import org.fermiac.stan.syntax.Expr;
import org.fermiac.stan.syntax.Parser;
import org.fermiac.stan.syntax.Source;

/**
 * An expression in the variables of a run, in Stan's syntax. Besides, a finite variable may be
 * compared with a quoted state, a name may stand in backticks, and division is always real. For one
 * thread at a time.
 */
public final class Expression {
  private static final String NAME = "expression";

  private final int[] reads;
  private final Runner runner;

  private Expression(int[] reads, Entry entry) {
    this.reads = reads;
    runner = new Runner(NAME, entry, false, line -> {});
  }

  /**
   * Compiles an expression.
   *
   * @param names those of the variables, such as {@code x[1]}; {@code x} then means all its
   *     elements
   * @param states for each variable, the names of its states; none if it is real
   * @throws InputException showing the column, if the text is not an expression in these variables
   */
  public static Expression compile(String text, List<String> names, List<List<String>> states) {
    return Errors.reported(
        NAME,
        () -> {
          RunVariables variables = new RunVariables(names, states);
          Expr syntax =
              variables.bind(Formula.withRealDivision(Parser.expression(new Source(NAME, text))));
          Functions functions = new Functions(Builtins.ALL);
          Typed typed = Checked.scalar(syntax, variables.sizes.keySet(), functions);
          Entry entry =
              Instance.expression(
                  typed, variables.sizes, functions, new Pipeline(EnumSet.allOf(Pass.class)));
          return new Expression(
              variables.reads.stream().mapToInt(Integer::intValue).toArray(), entry);
        });
  }

  /**
   * The positions among the names of the variables that {@link #evaluate} takes. One may repeat.
   */
  public int[] reads() {
    return reads.clone();
  }

  /**
   * The value for one draw, or NaN where an argument is outside its function's domain.
   *
   * @param values for each of {@link #reads}, what the draw holds
   */
  public double evaluate(double[] values) {
    if (values.length != reads.length) {
      throw new IllegalArgumentException(
          "The expression reads " + reads.length + " values, not " + values.length + ".");
    }
    try {
      return runner.run(values, 0);
    } catch (Rejection e) {
      return Double.NaN;
    }
  }
}
