package org.fermiac.stan.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.stan.check.Signatures;
import org.fermiac.stan.check.Spread;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.ir.Primitive;
import org.fermiac.stan.ir.Primitives;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** The table of functions and operators that are lowered by Java code. */
public final class Builtins implements Signatures {
  public static final Builtins ALL = new Builtins();

  private final Map<String, List<Builtin>> table = new HashMap<>();

  private Builtins() {
    Operators.register(this);
    Containers.register(this);
    Algebra.register(this);
    Covariances.register(this);
    Intrinsics.register(this);
    Solvers.register(this);
    for (Primitive primitive : Primitives.all()) {
      add(
          primitive.name(),
          Builtin.Style.ELEMENTWISE,
          Builtin.byTypes(
              types -> types.size() == primitive.arity() ? Spread.elementwise(types) : null),
          use -> use.elementwise(values -> use.code.apply(primitive, values)));
    }
  }

  /** Adds a function under one or more names, which are separated by spaces. */
  void add(String names, Builtin.Style style, Builtin.Typing typing, Builtin.Lowering lowering) {
    String[] all = names.split(" ", -1);
    for (String name : all) {
      table
          .computeIfAbsent(name, unused -> new ArrayList<>())
          .add(new Builtin(all[0], style, typing, lowering));
    }
  }

  @Override
  public Typed.@Nullable Call resolve(String name, List<Typed> arguments, Position at) {
    for (Builtin builtin : table.getOrDefault(name, List.of())) {
      Type type = builtin.typing().of(arguments);
      if (type != null) {
        return new Typed.Call(builtin, arguments, type, at);
      }
    }
    return null;
  }

  @Override
  public Set<String> names() {
    return Collections.unmodifiableSet(table.keySet());
  }
}
