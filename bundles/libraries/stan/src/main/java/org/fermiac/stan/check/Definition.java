package org.fermiac.stan.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fermiac.stan.syntax.Program;
import org.fermiac.stan.syntax.Section;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** A function written in Stan, by the user or in the library. */
public final class Definition implements Callee {
  public final Type result;
  public final List<Symbol> parameters = new ArrayList<>();
  public final Spread spread;
  public final boolean inLibrary;
  final Program.Definition syntax;
  final Set<Definition> calls = new HashSet<>();
  @Nullable Step body;

  Definition(Program.Definition syntax, Spread spread, boolean inLibrary) {
    this.syntax = syntax;
    this.spread = spread;
    this.inLibrary = inLibrary;
    result = syntax.result();
    for (Program.Parameter parameter : syntax.parameters()) {
      parameters.add(new Symbol(parameter.name(), parameter.type(), Section.FUNCTIONS, false, 0));
    }
  }

  @Override
  public String name() {
    return syntax.name();
  }

  public Step body() {
    return requireNonNull(body);
  }

  public List<Type> parameterTypes() {
    return parameters.stream().map(parameter -> parameter.type).toList();
  }

  /** Whether it can call itself, directly or not. */
  public boolean isRecursive() {
    Set<Definition> reached = new HashSet<>();
    Deque<Definition> pending = new ArrayDeque<>(calls);
    while (!pending.isEmpty()) {
      Definition next = pending.pop();
      if (reached.add(next)) {
        pending.addAll(next.calls);
      }
    }
    return reached.contains(this);
  }

  /** The overload that needs the fewest promotions to take such arguments, if any takes them. */
  public static @Nullable Definition nearest(List<Definition> overloads, List<Type> arguments) {
    Definition best = null;
    int least = Integer.MAX_VALUE;
    for (Definition overload : overloads) {
      int distance = overload.distance(arguments);
      if (distance < least) {
        best = overload;
        least = distance;
      }
    }
    return best;
  }

  private int distance(List<Type> arguments) {
    if (arguments.size() != parameters.size()
        || (spread == Spread.ELEMENTWISE && Spread.elementwise(arguments) == null)) {
      return Integer.MAX_VALUE;
    }
    int sum = 0;
    for (int i = 0; i < arguments.size(); i++) {
      int distance =
          spread.distance(
              parameters.get(i).type, arguments.get(i), arguments.size() == 1 && result.isScalar());
      if (distance < 0) {
        return Integer.MAX_VALUE;
      }
      sum += distance;
    }
    return sum;
  }

  Type resultFor(List<Type> arguments) {
    boolean spreads =
        IntStream.range(0, arguments.size())
            .anyMatch(i -> arguments.get(i).rank() > parameters.get(i).type.rank());
    return switch (spread) {
      case NONE, SUM -> result;
      case DRAWS -> result.array(spreads ? 1 : 0);
      case SEQUENCE -> result.equals(Type.VECTOR) ? arguments.get(0).promoted() : result;
      case ELEMENTWISE -> {
        Type shape = requireNonNull(Spread.elementwise(arguments));
        yield result.holdsInts() && shape.innerRank() == 0
            ? result.array(shape.arrayRank())
            : shape;
      }
    };
  }
}
