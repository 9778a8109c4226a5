package org.fermiac.stan.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;
import org.jspecify.annotations.Nullable;

/**
 * The reverse of one block while it is being written: the adjoints of the block's values, and how
 * to get those values back.
 */
final class Sweep {
  /** The most nodes that are computed again to save one place on the tape. */
  private static final int WORTH_RECOMPUTING = 6;

  /** Runs before the reverse of the block's statements; before the block itself if it is fused. */
  final Builder prologue;

  /** The reverse of the block's statements. */
  final Builder code;

  /** Whether the reverse follows the block at once, so that its values are still in registers. */
  final boolean fused;

  /** What is written between the statement being reversed and its reverse. */
  final Set<Storage> unstable;

  private final Map<Node, Sweep> homes;
  private final Tape tape;
  private final Map<Node, Node> recovered = new HashMap<>();
  private final List<Node> taped = new ArrayList<>();
  private final Map<Node, Node> sums = new HashMap<>();
  private final Map<Node, Storage> cells = new HashMap<>();
  private @Nullable Node top;

  Sweep(
      List<Node> block,
      boolean fused,
      Set<Storage> unstable,
      Map<Node, Sweep> homes,
      Tape tape,
      Layout layout) {
    this.fused = fused;
    this.unstable = unstable;
    this.homes = homes;
    this.tape = tape;
    prologue = new Builder(layout);
    code = new Builder(layout);
    block.forEach(node -> homes.put(node, this));
  }

  /** Adds to the adjoint of a value, which may belong to an enclosing block. */
  void contribute(Node value, Node amount) {
    Sweep home = requireNonNull(homes.get(value));
    if (amount.is(0)) {
      return;
    } else if (home == this) {
      sums.merge(value, amount, code::add);
      return;
    }
    code.increase(
        home.cells.computeIfAbsent(
            value, unused -> home.prologue.newCell("adjoint", home.prologue.real(0))),
        amount);
  }

  /** The whole adjoint of one of this block's values, or null if nothing depends on it. */
  @Nullable Node adjoint(Node value) {
    Storage cell = cells.get(value);
    Node sum = sums.get(value);
    return cell == null ? sum : sum == null ? code.get(cell) : code.add(sum, code.get(cell));
  }

  /** Makes a loop's index, which belongs to its body, known in the reverse. */
  void index(Node loop, Node value) {
    homes.put(loop, this);
    recovered.put(loop, value);
  }

  /** A value of the forward sweep, as the reverse sweep can have it. */
  Node need(Node value) {
    return value.isConstant() ? value : requireNonNull(homes.get(value)).recover(value);
  }

  private Node recover(Node value) {
    Node known = fused ? value : recovered.get(value);
    if (known != null) {
      return known;
    }
    boolean integerArithmetic =
        value.op.isPure()
            && !value.real
            && value.arguments.stream().noneMatch(argument -> argument.real);
    if (integerArithmetic || cost(value, 0) <= WORTH_RECOMPUTING) {
      known = prologue.copy(value, value.arguments.stream().map(this::need).toList());
    } else {
      top = top == null ? tape.top(prologue) : top;
      known = tape.peek(prologue, top, taped.size(), value.real);
      taped.add(value);
    }
    recovered.put(value, known);
    return known;
  }

  /** The cost of computing a value again from what is at hand, added to what has been spent. */
  private int cost(Node value, int spent) {
    Sweep home = homes.get(value);
    if (home == null
        || home.fused
        || home.recovered.containsKey(value)
        || spent > WORTH_RECOMPUTING) {
      return spent;
    }
    boolean cheap =
        value.op.isPure()
            ? value.op != Op.APPLY && value.op != Op.DIVIDE
            : (value.op == Op.LOAD || value.op == Op.GET) && !unstable.contains(value.storage());
    int total =
        !cheap ? WORTH_RECOMPUTING + 1 : value.real || !value.op.isPure() ? spent + 1 : spent;
    for (Node argument : value.arguments) {
      total = cost(argument, total);
    }
    return total;
  }

  /** Ends a block that is not fused: pushes what the reverse needs, and returns the reverse. */
  List<Node> finish(List<Node> block) {
    if (top != null) {
      Builder pushes = new Builder(code.layout());
      tape.push(pushes, taped);
      block.addAll(pushes.block());
      tape.drop(prologue, top, taped.size());
    }
    List<Node> reverse = new ArrayList<>(prologue.block());
    reverse.addAll(code.block());
    return reverse;
  }
}
