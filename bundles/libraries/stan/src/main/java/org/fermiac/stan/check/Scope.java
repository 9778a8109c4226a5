package org.fermiac.stan.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Section;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Where the checker is: the variables in sight, and what may be done here. */
final class Scope {
  final Section section;
  final @Nullable Definition function;
  int loopDepth;

  private final Map<String, Symbol> symbols;
  private final List<String> order = new ArrayList<>();

  Scope(Section section, @Nullable Definition function, Map<String, Symbol> symbols) {
    this.section = section;
    this.function = function;
    this.symbols = symbols;
  }

  boolean inLibrary() {
    return function != null && function.inLibrary;
  }

  boolean inFunctionEndingIn(String suffix) {
    return function != null && (function.inLibrary || function.name().endsWith(suffix));
  }

  @Nullable Symbol find(String name) {
    return symbols.get(name);
  }

  Set<String> names() {
    return new TreeSet<>(symbols.keySet());
  }

  Symbol declare(String name, Type type, boolean assignable, Position at) {
    return add(new Symbol(name, type, section, assignable, loopDepth), at);
  }

  Symbol add(Symbol symbol, Position at) {
    if (symbol.name.endsWith("__")) {
      throw at.error("Names that end in two underscores are reserved.");
    } else if (symbols.putIfAbsent(symbol.name, symbol) != null) {
      throw at.error(symbol.name + " is already declared.");
    }
    order.add(symbol.name);
    return symbol;
  }

  /** Checks something whose declarations are then forgotten. */
  <T> T nested(Supplier<T> check) {
    int outer = order.size();
    T result = check.get();
    while (order.size() > outer) {
      symbols.remove(order.remove(order.size() - 1));
    }
    return result;
  }
}
