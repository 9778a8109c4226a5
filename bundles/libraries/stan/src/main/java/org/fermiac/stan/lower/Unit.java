package org.fermiac.stan.lower;

import java.util.HashMap;
import java.util.Map;
import org.fermiac.stan.check.Definition;
import org.fermiac.stan.check.Functions;
import org.fermiac.stan.ir.Backend;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.runtime.Procedure;

/** One routine being lowered. */
final class Unit {
  final Session session;
  final Builder code;
  final Memory memory;
  final Views views;

  /** The log density so far. */
  final Storage target;

  /** How many calls of the user's functions have been inlined. */
  int inlined;

  /**
   * What the routines of one machine share.
   *
   * @param gradient whether derivatives will be asked for
   * @param staging whether the routines will run once, while compiling
   */
  record Session(
      Layout layout,
      Backend backend,
      Functions functions,
      boolean gradient,
      boolean staging,
      Map<Definition, Procedure> recursive) {
    Session(
        Layout layout, Backend backend, Functions functions, boolean gradient, boolean staging) {
      this(layout, backend, functions, gradient, staging, new HashMap<>());
    }
  }

  /** A routine is reentrant if it may be called while it is running. */
  Unit(Session session, boolean reentrant) {
    this.session = session;
    code = new Builder(session.layout);
    memory = new Memory(code, reentrant);
    views = new Views(code, memory);
    target = code.newCell("target", code.real(0));
  }
}
