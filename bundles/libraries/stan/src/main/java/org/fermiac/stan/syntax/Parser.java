package org.fermiac.stan.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.core.Names;

/** Parses programs by recursive descent, in current syntax and that from before Stan 2.33. */
public final class Parser {
  private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=", ".*=", "./=");

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final TypeParser types;

  private Parser(Source source, Includes includes) {
    tokens = new Tokens(source, includes);
    expressions = new ExpressionParser(tokens);
    types = new TypeParser(tokens, expressions);
  }

  /** Parses a whole program. */
  public static Program program(Source source, Includes includes) {
    return new Parser(source, includes).blocks();
  }

  /** Parses a source that is one expression. */
  public static Expr expression(Source source) {
    Parser parser = new Parser(source, Includes.NONE);
    Expr expression = parser.expressions.expression();
    if (!parser.tokens.atEnd()) {
      throw parser.tokens.unexpected(parser.tokens.at("=") ? "\"==\"" : "an operator");
    }
    return expression;
  }

  private Program blocks() {
    List<Program.Definition> functions = new ArrayList<>();
    Map<Section, List<Stmt>> sections = new EnumMap<>(Section.class);
    Section previous = null;
    if (tokens.atEnd()) {
      throw tokens
          .peek()
          .at()
          .error("The program is empty. Start with a parameters block and a model block.");
    }
    while (!tokens.atEnd()) {
      Position at = tokens.peek().at();
      Section section = section();
      if (previous != null && section.compareTo(previous) <= 0) {
        throw at.error(
            section == previous
                ? "A program has only one " + section.title() + " block."
                : "The "
                    + section.title()
                    + " block must come before the "
                    + previous.title()
                    + " block.");
      }
      previous = section;
      if (section == Section.FUNCTIONS) {
        tokens.expect("{");
        while (!tokens.accept("}")) {
          functions.add(function());
        }
      } else {
        sections.put(section, block().statements());
      }
    }
    return new Program(functions, sections);
  }

  private Section section() {
    for (Section section : Section.values()) {
      boolean twoWords = section.title().equals(tokens.peek().text() + " " + tokens.peek(1).text());
      if (twoWords || tokens.at(section.title())) {
        tokens.reset(tokens.mark() + (twoWords ? 2 : 1));
        return section;
      }
    }
    throw tokens.unexpected("a block, such as data, parameters or model,");
  }

  private Program.Definition function() {
    Type result = types.unsized();
    Token name = tokens.name();
    tokens.expect("(");
    List<Program.Parameter> parameters = tokens.listUntil(")", this::parameter);
    Stmt body = tokens.accept(";") ? null : statement();
    return new Program.Definition(result, name.text(), parameters, body, name.at());
  }

  private Program.Parameter parameter() {
    boolean dataOnly = tokens.accept("data");
    Type type = types.unsized();
    Token name = tokens.name();
    return new Program.Parameter(type, name.text(), dataOnly, name.at());
  }

  private Stmt.Block block() {
    Position at = tokens.peek().at();
    tokens.expect("{");
    List<Stmt> statements = new ArrayList<>();
    while (!tokens.accept("}")) {
      if (tokens.atEnd()) {
        throw at.error("This brace is never closed.");
      } else if (types.atType()) {
        declarations(statements);
      } else if (!tokens.accept(";")) {
        statements.add(statement());
      }
    }
    return new Stmt.Block(statements, at);
  }

  private void declarations(List<Stmt> into) {
    Declared<Expr> type = types.sized();
    do {
      Token name = tokens.name();
      Declared<Expr> own =
          type.arraySizes().isEmpty() && tokens.at("[") ? type.inArray(types.sizes()) : type;
      Expr value = tokens.accept("=") || acceptArrow() ? expressions.expression() : null;
      into.add(new Stmt.Declare(own, name.text(), value, name.at()));
    } while (tokens.accept(","));
    tokens.expect(";");
  }

  private Stmt statement() {
    tokens.descend();
    Stmt statement = compoundOrSimple();
    tokens.ascend();
    return statement;
  }

  private Stmt compoundOrSimple() {
    Position at = tokens.peek().at();
    if (tokens.at("{") && !atArrayVariate()) {
      return block();
    } else if (tokens.accept(";")) {
      return new Stmt.Block(List.of(), at);
    } else if (tokens.accept("if")) {
      return new Stmt.If(condition(), statement(), tokens.accept("else") ? statement() : null, at);
    } else if (tokens.accept("while")) {
      return new Stmt.While(condition(), statement(), at);
    } else if (tokens.accept("for")) {
      tokens.expect("(");
      Token name = tokens.name();
      tokens.expect("in");
      Expr first = expressions.expression();
      Expr last = tokens.accept(":") ? expressions.expression() : null;
      tokens.expect(")");
      return new Stmt.For(name.text(), first, last, statement(), name.at());
    } else if (tokens.at("profile") && tokens.peek(2).kind() == Token.Kind.STRING) {
      tokens.take();
      condition();
      return block();
    } else if (types.atType()) {
      throw at.error("A declaration here needs braces around it.");
    }
    Stmt statement = simple(at);
    tokens.expect(";");
    return statement;
  }

  /** Whether the brace here opens an array, as in a distribution statement, and not a block. */
  private boolean atArrayVariate() {
    for (int ahead = 1; ; ahead++) {
      Token token = tokens.peek(ahead);
      if (token.is("~")) {
        return tokens.peek(ahead - 1).is("}") && bracesBalance(ahead);
      } else if (token.is(";") || token.kind() == Token.Kind.END) {
        return false;
      }
    }
  }

  private boolean bracesBalance(int length) {
    int open = 0;
    for (int ahead = 0; ahead < length; ahead++) {
      open += tokens.peek(ahead).is("{") ? 1 : tokens.peek(ahead).is("}") ? -1 : 0;
    }
    return open == 0;
  }

  private Expr condition() {
    tokens.expect("(");
    Expr condition = expressions.expression();
    tokens.expect(")");
    return condition;
  }

  private Stmt simple(Position at) {
    if (tokens.at("break") || tokens.at("continue")) {
      return new Stmt.Jump(tokens.take().is("break"), at);
    } else if (tokens.accept("return")) {
      return new Stmt.Return(tokens.at(";") ? null : expressions.expression(), at);
    } else if (tokens.at("target") && !tokens.peek(1).is("(")) {
      tokens.take();
      tokens.expect("+=");
      return new Stmt.Increment(expressions.expression(), at);
    } else if (tokens.accept("increment_log_prob")) {
      return new Stmt.Increment(condition(), at);
    } else if (tokens.peek().kind() == Token.Kind.WORD || tokens.at("(")) {
      int start = tokens.mark();
      Expr place = expressions.postfix();
      if (acceptArrow()) {
        return new Stmt.Assign(place, "", expressions.expression(), at);
      } else if (tokens.peek().kind() == Token.Kind.SIGN
          && ASSIGNMENTS.contains(tokens.peek().text())) {
        return new Stmt.Assign(
            place, tokens.take().text().replace("=", ""), expressions.expression(), at);
      }
      tokens.reset(start);
    }
    Expr left = expressions.expression();
    if (tokens.accept("~")) {
      return tilde(left);
    } else if (left instanceof Expr.Call call && call.at().equals(at)) {
      return new Stmt.Perform(call, at);
    } else if ((left instanceof Expr.Index sized ? sized.base() : left) instanceof Expr.Name name
        && tokens.peek().kind() == Token.Kind.WORD) {
      throw at.error(
          name.name() + " is not a type. " + Names.suggestion(name.name(), Keywords.types()));
    }
    throw tokens.unexpected("\"=\" or \"~\"");
  }

  private boolean acceptArrow() {
    boolean arrow =
        tokens.at("<") && tokens.peek(1).is("-") && tokens.peek().touches(tokens.peek(1));
    return arrow && tokens.accept("<") && tokens.accept("-");
  }

  private Stmt tilde(Expr variate) {
    Token name = tokens.name();
    tokens.expect("(");
    List<Expr> arguments = new ArrayList<>(List.of(variate));
    arguments.addAll(tokens.listUntil(")", expressions::expression));
    Expr lower = null;
    Expr upper = null;
    if (tokens.at("T") && tokens.peek(1).is("[")) {
      tokens.reset(tokens.mark() + 2);
      lower = tokens.at(",") ? null : expressions.expression();
      tokens.expect(",");
      upper = tokens.at("]") ? null : expressions.expression();
      tokens.expect("]");
    }
    return new Stmt.Tilde(name.text(), arguments, lower, upper, name.at());
  }
}
