package org.fermiac.stan.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fermiac.stan.syntax.Form;
import org.fermiac.stan.syntax.Section;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the two common reasons why a density's integral is not the evidence: a parameter
 * without a prior, and a prior that puts mass where its parameter's declaration does not.
 */
public final class Priors {
  private static final Set<String> POSITIVE =
      Set.of(
          "lognormal",
          "exponential",
          "gamma",
          "inv_gamma",
          "chi_square",
          "inv_chi_square",
          "scaled_inv_chi_square",
          "weibull",
          "frechet",
          "rayleigh",
          "loglogistic");
  private static final Set<String> UNIT = Set.of("beta", "beta_proportion");
  private static final Map<Form, Set<String>> NATIVE =
      Map.of(
          Form.SIMPLEX, Set.of("dirichlet"),
          Form.CORR_MATRIX, Set.of("lkj_corr"),
          Form.CHOLESKY_FACTOR_CORR, Set.of("lkj_corr_cholesky"),
          Form.COV_MATRIX, Set.of("wishart", "inv_wishart"),
          Form.CHOLESKY_FACTOR_COV, Set.of("wishart_cholesky", "inv_wishart_cholesky"));
  private static final Set<String> RESHAPES =
      Set.of(
          "to_vector",
          "to_row_vector",
          "to_array_1d",
          "to_matrix",
          "'",
          "[]",
          "{}",
          "col",
          "row",
          "head",
          "tail",
          "segment",
          "append_row",
          "append_col");

  private final List<Typed.Call> calls = new ArrayList<>();
  private final IdentityHashMap<Typed.Call, Step.Truncate> truncations = new IdentityHashMap<>();
  private final Map<Symbol, Typed> loopsOver = new HashMap<>();

  /** What is wrong with one parameter's prior. */
  public record Caveat(String parameter, String problem) {}

  private Priors() {}

  public static List<Caveat> caveats(Checked program) {
    Priors priors = new Priors();
    program.steps(Section.TRANSFORMED_PARAMETERS).forEach(priors::survey);
    program.steps(Section.MODEL).forEach(priors::survey);
    List<Caveat> caveats = new ArrayList<>();
    for (Step.Declare declare : program.declarations(Section.PARAMETERS)) {
      String problem = priors.problem(declare);
      if (problem != null) {
        caveats.add(new Caveat(declare.symbol().name, problem));
      }
    }
    return caveats;
  }

  private void survey(Step step) {
    Typed value =
        step instanceof Step.Increment increment
            ? increment.value()
            : step instanceof Step.Assign assign
                ? assign.value()
                : step instanceof Step.Declare declare
                    ? declare.value()
                    : step instanceof Step.Perform perform ? perform.call() : null;
    if (value != null) {
      collect(value);
    } else if (step instanceof Step.Truncate truncate) {
      truncations.put(truncate.density(), truncate);
    } else if (step instanceof Step.For loop && loop.last() == null) {
      loopsOver.put(loop.symbol(), loop.first());
    }
    step.children().forEach(this::survey);
  }

  private void collect(Typed expression) {
    if (expression instanceof Typed.Call call) {
      calls.add(call);
    }
    expression.children().forEach(this::collect);
  }

  /** Whether an expression is some of the parameter's own elements, and not a function of them. */
  private boolean isPartOf(Typed variate, Symbol parameter) {
    if (variate instanceof Typed.Reference reference) {
      Typed container = loopsOver.get(reference.symbol());
      return reference.symbol() == parameter
          || (container != null && isPartOf(container, parameter));
    } else if (variate instanceof Typed.Call call) {
      return RESHAPES.contains(call.callee().name())
          && call.arguments().stream().anyMatch(part -> isPartOf(part, parameter));
    }
    return !variate.children().isEmpty() && isPartOf(variate.children().get(0), parameter);
  }

  private @Nullable String problem(Step.Declare declare) {
    Symbol parameter = declare.symbol();
    List<Typed.Call> densities =
        calls.stream()
            .filter(
                call ->
                    call.callee().name().matches(".*_(lpdf|log)") && !call.arguments().isEmpty())
            .toList();
    List<Typed.Call> priors =
        densities.stream().filter(call -> isPartOf(call.arguments().get(0), parameter)).toList();
    if (priors.isEmpty()) {
      boolean indirect =
          densities.stream().anyMatch(call -> call.arguments().get(0).mentions(parameter))
              || calls.stream()
                  .anyMatch(
                      call -> call.callee().name().endsWith("_lp") && call.mentions(parameter));
      return indirect
          ? "has a prior only through a function of it, which may not be normalised"
          : "has no prior";
    }
    for (Typed.Call prior : priors) {
      String family = prior.callee().name().replaceFirst("_(lpdf|log)$", "");
      Form form = declare.declared().form();
      if (form.isStructured() && !NATIVE.getOrDefault(form, Set.of()).contains(family)) {
        return "is declared "
            + form.keyword()
            + ", on which its "
            + family
            + " prior is not normalised";
      } else if (!form.isStructured()
          && !isCorrected(family)
          && !matches(declare.declared().bounds(), prior, family)) {
        return "is bounded, but its " + family + " prior is not truncated to those bounds";
      }
    }
    return null;
  }

  /**
   * Whether the program uses the family's distribution function itself, as brms does to truncate.
   */
  private boolean isCorrected(String family) {
    return calls.stream()
        .anyMatch(
            call ->
                call.callee().name().matches(family + "_lc?cdf")
                    && !call.contains(
                        part ->
                            part instanceof Typed.Reference reference
                                && reference.symbol().type.rank() > 0
                                && reference.symbol().section == Section.DATA));
  }

  private boolean matches(Map<String, Typed> bounds, Typed.Call prior, String family) {
    Step.Truncate truncation = truncations.get(prior);
    List<Typed> arguments = prior.arguments();
    Typed lower = bounds.get("lower");
    Typed upper = bounds.get("upper");
    boolean fromZero = POSITIVE.contains(family) || UNIT.contains(family);
    boolean lowerFits =
        lower == null
            || (fromZero && number(lower) <= 0)
            || (truncation != null && isAtMost(lower, truncation.lower()))
            || ((family.equals("uniform") || family.startsWith("pareto"))
                && arguments.size() > 2
                && isAtMost(lower, arguments.get(1)));
    boolean upperFits =
        upper == null
            || (UNIT.contains(family) && number(upper) >= 1)
            || (truncation != null && isAtMost(truncation.upper(), upper))
            || (family.equals("uniform")
                && arguments.size() > 2
                && isAtMost(arguments.get(2), upper));
    return lowerFits && upperFits;
  }

  private static boolean isAtMost(@Nullable Typed a, @Nullable Typed b) {
    return a != null && b != null && (number(a) <= number(b) || isSame(a, b));
  }

  private static boolean isSame(Typed a, Typed b) {
    boolean alike =
        a instanceof Typed.Reference first
            ? b instanceof Typed.Reference second && first.symbol() == second.symbol()
            : a instanceof Typed.Call one
                ? b instanceof Typed.Call other && one.callee().name().equals(other.callee().name())
                : a instanceof Typed.Literal
                    ? number(a) == number(b)
                    : a instanceof Typed.Index && b instanceof Typed.Index;
    return alike
        && a.children().size() == b.children().size()
        && IntStream.range(0, a.children().size())
            .allMatch(i -> isSame(a.children().get(i), b.children().get(i)));
  }

  private static double number(Typed expression) {
    return expression instanceof Typed.Literal literal
        ? literal.value()
        : expression instanceof Typed.Call call
                && call.callee().name().equals("-")
                && call.arguments().size() == 1
            ? -number(call.arguments().get(0))
            : Double.NaN;
  }
}
