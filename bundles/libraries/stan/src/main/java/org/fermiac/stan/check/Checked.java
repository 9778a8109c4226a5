package org.fermiac.stan.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.stan.syntax.Expr;
import org.fermiac.stan.syntax.Program;
import org.fermiac.stan.syntax.Section;
import org.fermiac.stan.syntax.Type;

/** A program that has passed every check that needs no data. */
public record Checked(Map<Section, List<Step>> sections, Functions functions) {

  /** Checks a program, and throws at its first fault. */
  public static Checked of(Program program, Signatures builtIn) {
    Functions functions = new Functions(builtIn);
    List<Definition> definitions = new ArrayList<>();
    for (Program.Definition syntax : program.functions()) {
      if (syntax.body() != null) {
        definitions.add(define(syntax, functions));
      } else if (program.functions().stream()
          .noneMatch(other -> other.body() != null && other.name().equals(syntax.name()))) {
        throw syntax
            .at()
            .error(syntax.name() + " has no body. Functions written in C++ are not supported.");
      }
    }
    definitions.forEach(definition -> StatementChecker.checkBody(definition, functions));
    Map<String, Symbol> globals = new HashMap<>();
    Map<Section, List<Step>> sections = new EnumMap<>(Section.class);
    program
        .sections()
        .forEach(
            (section, statements) -> {
              Scope scope =
                  new Scope(
                      section, null, section == Section.MODEL ? new HashMap<>(globals) : globals);
              sections.put(section, new StatementChecker(scope, functions).section(statements));
            });
    return new Checked(sections, functions);
  }

  /** Checks a lone scalar expression in the given variables. */
  public static Typed scalar(Expr expression, Collection<Symbol> variables, Functions functions) {
    Map<String, Symbol> symbols = new HashMap<>();
    variables.forEach(symbol -> symbols.put(symbol.name, symbol));
    return new ExpressionChecker(new Scope(Section.PARAMETERS, null, symbols), functions)
        .scalar(expression, "The result");
  }

  private static Definition define(Program.Definition syntax, Functions functions) {
    Definition definition = new Definition(syntax, Spread.NONE, false);
    if (syntax.name().matches(".*_l(p[dm]|cc?d)f")
        && (!syntax.result().equals(Type.REAL) || syntax.parameters().isEmpty())) {
      throw syntax
          .at()
          .error(
              syntax.name() + " must take the variate as its first argument, and return a real.");
    } else if (definition.parameterTypes().contains(Type.VOID)) {
      throw syntax.at().error("An argument cannot be void.");
    }
    functions.define(definition);
    return definition;
  }

  public List<Step> steps(Section section) {
    return sections.getOrDefault(section, List.of());
  }

  /** The variables at the top of a block. */
  public List<Step.Declare> declarations(Section section) {
    return steps(section).stream()
        .filter(Step.Declare.class::isInstance)
        .map(Step.Declare.class::cast)
        .toList();
  }
}
