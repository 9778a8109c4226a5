package org.fermiac.stan.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.fermiac.stan.syntax.Declared;
import org.fermiac.stan.syntax.Expr;
import org.fermiac.stan.syntax.Form;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Section;
import org.fermiac.stan.syntax.Stmt;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Checks statements against the rules of the block or function in which they stand. */
final class StatementChecker {
  private static final Step NOTHING = new Step.Block(List.of());

  private final Scope scope;
  private final Functions functions;
  private final ExpressionChecker expressions;

  StatementChecker(Scope scope, Functions functions) {
    this.scope = scope;
    this.functions = functions;
    expressions = new ExpressionChecker(scope, functions);
  }

  static void checkBody(Definition function, Functions functions) {
    Scope scope = new Scope(Section.FUNCTIONS, function, new HashMap<>());
    for (int i = 0; i < function.parameters.size(); i++) {
      scope.add(function.parameters.get(i), function.syntax.parameters().get(i).at());
    }
    function.body = NOTHING;
    function.body =
        new StatementChecker(scope, functions).check(requireNonNull(function.syntax.body()));
    if (!function.result.equals(Type.VOID) && !returns(function.body)) {
      throw function
          .syntax
          .at()
          .error(function.name() + " can reach its end without returning a value.");
    }
  }

  private static boolean returns(Step step) {
    if (step instanceof Step.If branch) {
      return returns(branch.then()) && returns(branch.otherwise());
    } else if (step instanceof Step.Perform perform) {
      return Set.of("reject", "fatal_error").contains(perform.call().callee().name());
    }
    return step instanceof Step.Return
        || step.children().stream().anyMatch(StatementChecker::returns);
  }

  /** The statements at the top of one of the program's blocks. */
  List<Step> section(List<Stmt> statements) {
    boolean declarationsOnly = scope.section == Section.DATA || scope.section == Section.PARAMETERS;
    List<Step> steps = new ArrayList<>();
    for (Stmt statement : statements) {
      if (declarationsOnly
          && !(statement instanceof Stmt.Declare declare && declare.value() == null)) {
        throw statement
            .at()
            .error(
                "The "
                    + scope.section.title()
                    + " block holds only declarations. Compute values in transformed "
                    + scope.section.title()
                    + ".");
      }
      steps.add(
          statement instanceof Stmt.Declare declare
              ? declare(declare, scope.section != Section.MODEL)
              : check(statement));
    }
    return steps;
  }

  Step check(Stmt statement) {
    if (statement instanceof Stmt.Declare declare) {
      return declare(declare, false);
    } else if (statement instanceof Stmt.Assign assign) {
      return assign(assign);
    } else if (statement instanceof Stmt.Tilde tilde) {
      return tilde(tilde);
    } else if (statement instanceof Stmt.Increment increment) {
      requireTarget(increment.at());
      return increment(increment.value());
    } else if (statement instanceof Stmt.Perform perform) {
      Typed.Call call = expressions.call(perform.call());
      if (!call.type().equals(Type.VOID)) {
        throw perform
            .at()
            .error("The value of this call is not used. Assign it, or add it to the target.");
      }
      return new Step.Perform(call);
    } else if (statement instanceof Stmt.If branch) {
      Stmt otherwise = branch.otherwise();
      return new Step.If(
          expressions.scalar(branch.condition(), "A condition"),
          check(branch.then()),
          otherwise == null ? NOTHING : check(otherwise));
    } else if (statement instanceof Stmt.While loop) {
      return new Step.While(
          expressions.scalar(loop.condition(), "A condition"), loopBody(loop.body()));
    } else if (statement instanceof Stmt.For loop) {
      return scope.nested(() -> forLoop(loop));
    } else if (statement instanceof Stmt.Block block) {
      return scope.nested(
          () -> new Step.Block(block.statements().stream().map(this::check).toList()));
    } else if (statement instanceof Stmt.Jump jump) {
      if (scope.loopDepth == 0) {
        throw jump.at().error("There is no loop here to leave or continue.");
      }
      return new Step.Jump(jump.leavesLoop());
    }
    return returning((Stmt.Return) statement);
  }

  private Step declare(Stmt.Declare declare, boolean global) {
    Declared<Typed> declared = declare.type().map(size -> size(size, global), expressions::value);
    boolean continuous =
        scope.section == Section.PARAMETERS || scope.section == Section.TRANSFORMED_PARAMETERS;
    if (!global && declared.isConstrained()) {
      throw declare
          .at()
          .error(declare.name() + " is a local variable, so it cannot be constrained.");
    }
    checkParts(declared, declared.arraySizes().size(), global && continuous, declare.at());
    Expr written = declare.value();
    Typed value = written == null ? null : expressions.value(written);
    if (value != null) {
      requireAssignable(declared.type(), value, declare.at());
    }
    return new Step.Declare(
        scope.declare(declare.name(), declared.type(), true, declare.at()),
        declared,
        value,
        declare.at());
  }

  private static void checkParts(
      Declared<Typed> declared, int arrayRank, boolean continuous, Position at) {
    if (continuous && declared.form() == Form.INT) {
      throw at.error(
          "Parameters and transformed parameters cannot be integers. Sum a discrete parameter out of the model.");
    }
    Type whole = declared.type().element().array(arrayRank);
    for (Typed bound : declared.bounds().values()) {
      Type type = bound.type();
      if (!(whole.holdsInts() ? Type.INT : Type.REAL).accepts(type)
          && !whole.accepts(type)
          && !whole.element().accepts(type)) {
        throw bound.at().error("A constraint on " + whole + " cannot have the type " + type + ".");
      }
    }
    declared.parts().forEach(part -> checkParts(part, part.arraySizes().size(), continuous, at));
  }

  private Typed size(Expr expression, boolean global) {
    Typed size = expressions.integer(expression, "A size");
    if (global && !scope.section.isData() && varies(size)) {
      throw expression
          .at()
          .error(
              "The size of a variable in " + scope.section.title() + " may depend only on data.");
    }
    return size;
  }

  private static boolean varies(Typed size) {
    if (size instanceof Typed.Call call
        && Set.of("size", "rows", "cols", "num_elements").contains(call.callee().name())) {
      return !(call.arguments().get(0) instanceof Typed.Reference)
          && varies(call.arguments().get(0));
    }
    return size instanceof Typed.Reference reference
        ? !reference.symbol().section.isData()
        : size.children().stream().anyMatch(StatementChecker::varies);
  }

  private Step assign(Stmt.Assign assign) {
    if (assign.place() instanceof Expr.Name name
        && name.name().equals("jacobian")
        && scope.find("jacobian") == null
        && assign.operator().equals("+")) {
      if (scope.section != Section.TRANSFORMED_PARAMETERS
          && !scope.inFunctionEndingIn("_jacobian")) {
        throw assign
            .at()
            .error(
                "jacobian += is allowed only in transformed parameters and functions whose names end in _jacobian.");
      }
      return increment(assign.value());
    }
    Typed place = expressions.value(assign.place());
    markAssigned(place, true);
    Typed value = expressions.value(assign.value());
    if (!assign.operator().isEmpty()) {
      value =
          functions.resolve(
              assign.operator(), List.of(place, value), assign.at(), scope.inLibrary());
    }
    requireAssignable(place.type(), value, assign.at());
    return new Step.Assign(place, value, assign.at());
  }

  private void markAssigned(Typed place, boolean outermost) {
    if (place instanceof Typed.Index || place instanceof Typed.Member) {
      markAssigned(place.children().get(0), false);
    } else if (outermost && place instanceof Typed.Call call && call.callee().name().equals("()")) {
      call.arguments().forEach(part -> markAssigned(part, true));
    } else if (place instanceof Typed.Reference reference) {
      Symbol symbol = reference.symbol();
      if (!symbol.assignable) {
        throw place
            .at()
            .error(
                symbol.name
                    + " is a loop's variable or a function's argument, so it cannot be assigned.");
      } else if (symbol.section != scope.section) {
        throw place
            .at()
            .error(
                symbol.name
                    + " belongs to the "
                    + symbol.section.title()
                    + " block, so it cannot be assigned here.");
      }
      symbol.assigned = true;
    } else {
      throw place.at().error("Only a variable, or a part of one, can be assigned.");
    }
  }

  private static void requireAssignable(Type place, Typed value, Position at) {
    if (!place.accepts(value.type())) {
      throw at.error("A value of type " + value.type() + " cannot be assigned to " + place + ".");
    }
  }

  private Step increment(Expr expression) {
    Typed value = expressions.value(expression);
    if (!value.type().isNumeric()) {
      throw expression.at().error("A tuple cannot be added to the target.");
    }
    return new Step.Increment(value);
  }

  private void requireTarget(Position at) {
    if (scope.section != Section.MODEL && !scope.inFunctionEndingIn("_lp")) {
      throw at.error(
          "The target can be changed only in the model block and in functions whose names end in _lp.");
    }
  }

  private Step tilde(Stmt.Tilde tilde) {
    requireTarget(tilde.at());
    List<Typed> arguments = tilde.arguments().stream().map(expressions::value).toList();
    Typed.Call density =
        expressions.allowed(functions.resolveDensity(tilde.distribution(), arguments, tilde.at()));
    Typed lower = truncationBound(tilde.lower());
    Typed upper = truncationBound(tilde.upper());
    if (lower == null && upper == null) {
      return new Step.Increment(density);
    }
    List<Typed> atBound = new ArrayList<>(arguments);
    atBound.set(0, requireNonNull(upper == null ? lower : upper));
    String stem = tilde.distribution();
    Typed.Call tail =
        functions.find(
            stem + (upper == null ? "_ccdf_log" : "_cdf_log"), atBound, tilde.at(), false);
    if (tail == null
        || !(expressions.allowed(tail).callee() instanceof Definition cumulative)
        || (lower != null && !cumulative.parameterTypes().get(0).accepts(lower.type()))) {
      throw tilde
          .at()
          .error(
              "Truncating "
                  + stem
                  + " needs "
                  + stem
                  + (upper == null ? "_lccdf" : "_lcdf")
                  + " for arguments of type "
                  + Type.describe(Typed.types(atBound))
                  + ".");
    }
    return new Step.Block(
        List.of(new Step.Increment(density), new Step.Truncate(density, cumulative, lower, upper)));
  }

  private @Nullable Typed truncationBound(@Nullable Expr bound) {
    return bound == null ? null : expressions.scalar(bound, "A bound of truncation");
  }

  private Step forLoop(Stmt.For loop) {
    Expr end = loop.last();
    Typed first =
        end == null
            ? expressions.value(loop.first())
            : expressions.integer(loop.first(), "The start of a loop");
    Typed last = end == null ? null : expressions.integer(end, "The end of a loop");
    Type over = first.type();
    if (last == null && over.rank() == 0) {
      throw first
          .at()
          .error("A loop needs a range, such as 1:N, or a container, not " + over + ".");
    }
    Type type = last != null ? Type.INT : over.arrayRank() > 0 ? over.array(-1) : Type.REAL;
    return new Step.For(
        scope.declare(loop.name(), type, false, loop.at()), first, last, loopBody(loop.body()));
  }

  private Step loopBody(Stmt body) {
    scope.loopDepth++;
    Step step = check(body);
    scope.loopDepth--;
    return step;
  }

  private Step returning(Stmt.Return statement) {
    Definition function = scope.function;
    if (function == null) {
      throw statement.at().error("There is no function here to return from.");
    }
    Expr written = statement.value();
    Typed value = written == null ? null : expressions.value(written);
    Type type = value == null ? Type.VOID : value.type();
    if (!function.result.accepts(type)) {
      throw statement
          .at()
          .error(function.name() + " must return " + function.result + ", not " + type + ".");
    }
    return new Step.Return(value);
  }
}
