package org.fermiac.stan.check;

import java.util.List;
import java.util.Set;
import org.fermiac.stan.syntax.Position;
import org.jspecify.annotations.Nullable;

/** The functions and operators that the compiler builds in. */
public interface Signatures {
  /** The typed call, if a function of that name takes such arguments. */
  Typed.@Nullable Call resolve(String name, List<Typed> arguments, Position at);

  Set<String> names();
}
