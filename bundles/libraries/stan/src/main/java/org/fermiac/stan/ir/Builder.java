package org.fermiac.stan.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.fermiac.stan.runtime.LimitException;
import org.fermiac.stan.runtime.Site;
import org.jspecify.annotations.Nullable;

/**
 * Appends nodes to a block. It folds constants, loads of data among them, drops checks that cannot
 * fail and reuses pure nodes that are in scope. Integers are promoted wherever they meet reals.
 */
public final class Builder {
  private static final int MOST_NODES = 1_000_000;

  private final Layout layout;
  private final Map<Key, Node> visible = new HashMap<>();
  private final Map<Key, Node> constants = new HashMap<>();
  private final List<Key> definitions = new ArrayList<>();
  private List<Node> block = new ArrayList<>();
  private int nodes;

  /** What makes two pure nodes the same. Not a record, whose methods are slow to link. */
  private static final class Key {
    final Op op;
    final List<Node> arguments;
    final @Nullable Object detail;

    Key(Op op, List<Node> arguments, @Nullable Object detail) {
      this.op = op;
      this.arguments = arguments;
      this.detail = detail;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && op == key.op
          && arguments.equals(key.arguments)
          && Objects.equals(detail, key.detail);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * op.hashCode() + arguments.hashCode()) + Objects.hashCode(detail);
    }
  }

  public Builder(Layout layout) {
    this.layout = layout;
  }

  public Layout layout() {
    return layout;
  }

  /** The block being written. */
  public List<Node> block() {
    return block;
  }

  /** Writes to another block for a while. What is defined there is forgotten afterwards. */
  public void within(List<Node> inner, Runnable writer) {
    List<Node> outer = block;
    int known = definitions.size();
    block = inner;
    writer.run();
    block = outer;
    while (definitions.size() > known) {
      visible.remove(definitions.remove(definitions.size() - 1));
    }
  }

  public Node integer(int value) {
    return constant(false, value);
  }

  public Node real(double value) {
    return constant(true, value);
  }

  public Node constant(boolean real, double value) {
    Key key = new Key(real ? Op.TO_REAL : Op.TO_INT, List.of(), value);
    Node node = constants.get(key);
    if (node == null) {
      node = new Node(Op.CONSTANT, real, List.of(), null, new Interval(value, value));
      constants.put(key, node);
    }
    return node;
  }

  public Node toReal(Node a) {
    if (!a.real && a.op == Op.LOAD && a.storage().isConstant()) {
      // Memory holds integers as doubles, so this saves converting there and back.
      return load(a.storage(), a.argument(0), true);
    }
    return a.real ? a : pure(Op.TO_REAL, true, List.of(a), null);
  }

  public Node toInt(Node a) {
    return a.real ? pure(Op.TO_INT, false, List.of(a), null) : a;
  }

  /** An arithmetic operation or a comparison. */
  public Node binary(Op op, Node a, Node b) {
    boolean real = a.real || b.real;
    return pure(
        op, real && !op.isComparison(), real ? List.of(toReal(a), toReal(b)) : List.of(a, b), null);
  }

  public Node add(Node a, Node b) {
    return binary(Op.ADD, a, b);
  }

  public Node add(Node a, int b) {
    return add(a, integer(b));
  }

  public Node subtract(Node a, Node b) {
    return binary(Op.SUBTRACT, a, b);
  }

  public Node multiply(Node a, Node b) {
    return binary(Op.MULTIPLY, a, b);
  }

  /** Real division. */
  public Node divide(Node a, Node b) {
    return binary(Op.DIVIDE, toReal(a), b);
  }

  public Node reciprocal(Node a) {
    return divide(real(1), a);
  }

  public Node negate(Node a) {
    return pure(Op.NEGATE, a.real, List.of(a), null);
  }

  public Node less(Node a, Node b) {
    return binary(Op.LESS, a, b);
  }

  public Node atMost(Node a, Node b) {
    return binary(Op.AT_MOST, a, b);
  }

  public Node equal(Node a, Node b) {
    return binary(Op.EQUAL, a, b);
  }

  /** 1 if the argument is not zero, else 0. */
  public Node truth(Node a) {
    return binary(Op.UNEQUAL, a, integer(0));
  }

  public Node not(Node a) {
    return equal(a, integer(0));
  }

  public Node select(Node condition, Node a, Node b) {
    boolean real = a.real || b.real;
    return pure(
        Op.SELECT,
        real,
        List.of(truth(condition), real ? toReal(a) : a, real ? toReal(b) : b),
        null);
  }

  /** An integer, or zero if it is negative. */
  public Node atLeastZero(Node a) {
    return select(less(a, integer(0)), integer(0), a);
  }

  public Node apply(String primitive, Node... arguments) {
    return apply(Primitives.named(primitive), List.of(arguments));
  }

  public Node apply(Primitive primitive, List<Node> arguments) {
    List<Node> reals = new ArrayList<>();
    for (Node argument : arguments) {
      reals.add(toReal(argument));
    }
    Node power = primitive.name().equals("pow") ? smallPower(reals.get(0), reals.get(1)) : null;
    return power != null ? power : pure(Op.APPLY, true, reals, primitive);
  }

  private @Nullable Node smallPower(Node base, Node exponent) {
    if (exponent.is(0)) {
      return real(1);
    } else if (exponent.is(0.5)) {
      return apply("sqrt", base);
    } else if (exponent.is(-0.5) || exponent.is(-1) || exponent.is(-2)) {
      return reciprocal(apply("pow", base, negate(exponent)));
    } else if (exponent.is(1) || exponent.is(2) || exponent.is(3) || exponent.is(4)) {
      return multiply(base, apply("pow", base, add(exponent, -1)));
    }
    return null;
  }

  private Node pure(Op op, boolean real, List<Node> arguments, @Nullable Object detail) {
    double[] numbers = new double[3];
    int known = 0;
    while (known < arguments.size() && arguments.get(known).isConstant()) {
      numbers[known] = arguments.get(known).number();
      known++;
    }
    Node node = new Node(op, real, arguments, detail, Arithmetic.range(op, real, arguments));
    if (known == arguments.size()) {
      return constant(real, Arithmetic.evaluate(node, numbers[0], numbers[1], numbers[2]));
    } else if (!real && node.range.low() == node.range.high()) {
      return constant(false, node.range.low());
    }
    Node simpler = Identities.simplify(this, op, arguments);
    return simpler != null ? simpler : shared(new Key(op, arguments, detail), node);
  }

  private Node shared(Key key, Node node) {
    Node earlier = visible.putIfAbsent(key, node);
    if (earlier != null) {
      return earlier;
    }
    definitions.add(key);
    return append(node);
  }

  public Node frame() {
    return effect(Op.FRAME, false, null);
  }

  public Node draw() {
    return effect(Op.DRAW, true, null);
  }

  public Node get(Storage cell) {
    return effect(Op.GET, cell.real, cell);
  }

  public void set(Storage cell, Node value) {
    effect(Op.SET, false, cell, cell.real ? toReal(value) : value);
  }

  /** Adds to a cell. */
  public void increase(Storage cell, Node amount) {
    set(cell, add(get(cell), amount));
  }

  /** Declares a cell that starts with a value and has its type. */
  public Storage newCell(String name, Node value) {
    Storage cell = Storage.cell(name, value.real);
    declare(cell);
    set(cell, value);
    return cell;
  }

  public void declare(Storage storage) {
    effect(Op.DECLARE, false, storage);
  }

  public Node load(Storage buffer, Node address) {
    return load(buffer, address, buffer.real);
  }

  private Node load(Storage buffer, Node address, boolean real) {
    Node node = new Node(Op.LOAD, real, List.of(address), buffer, buffer.range);
    if (!buffer.isConstant()) {
      return append(node);
    } else if (address.isConstant()) {
      return constant(real, layout.valueAt(buffer, address.integer()));
    } else if (buffer.range.low() == buffer.range.high()) {
      return constant(real, buffer.range.low());
    }
    return shared(new Key(real ? Op.TO_REAL : Op.TO_INT, node.arguments, buffer), node);
  }

  public void store(Storage buffer, Node address, Node value) {
    effect(Op.STORE, false, buffer, address, value);
  }

  /** The address of a buffer. Unless it must be new each time, it is laid out now if it can be. */
  public Node allocate(Storage buffer, Node length, boolean newEachTime) {
    if (!newEachTime
        && length.isConstant()
        && length.number() >= 0
        && layout.hasRoomFor(length.number())) {
      return integer(layout.reserve(length.integer()));
    }
    return effect(Op.ALLOCATE, false, buffer, length, integer(newEachTime ? -1 : layout.newSlot()));
  }

  public void reserveTape(Node length) {
    effect(Op.RESERVE, false, null, length);
  }

  public void target(Node value) {
    if (!value.is(0)) {
      effect(Op.TARGET, false, null, toReal(value));
    }
  }

  /** Fails at the site, whose message shows the values, unless the condition holds. */
  public void check(Node condition, Site site, List<Node> shown) {
    Node holds = truth(condition);
    if (!holds.is(1)) {
      List<Node> arguments = new ArrayList<>(List.of(holds));
      arguments.addAll(shown);
      shared(
          new Key(Op.CHECK, List.of(holds), null),
          new Node(Op.CHECK, false, arguments, site, Interval.UNKNOWN));
    }
  }

  public void call(Invocation invocation, List<Node> arguments) {
    append(new Node(Op.CALL, false, List.copyOf(arguments), invocation, Interval.UNKNOWN));
  }

  /** A loop whose body is given the number of runs before this one. */
  public void loop(Node count, Consumer<Node> body) {
    if (count.is(1)) {
      body.accept(integer(0));
    } else if (count.range.high() > 0) {
      Node loop =
          append(
              new Node(
                  Op.FOR, false, List.of(count), null, new Interval(0, count.range.high() - 1)));
      within(loop.body, () -> body.accept(loop));
    }
  }

  public void loopWhile(Storage cell, Runnable body) {
    within(effect(Op.WHILE, false, cell).body, body);
  }

  public void when(Node condition, Runnable then) {
    branch(condition, then, () -> {});
  }

  public void branch(Node condition, Runnable then, Runnable otherwise) {
    Node holds = truth(condition);
    if (holds.isConstant()) {
      (holds.is(0) ? otherwise : then).run();
    } else {
      Node branch = effect(Op.IF, false, null, holds);
      within(branch.body, then);
      within(branch.otherwise, otherwise);
    }
  }

  /** Repeats a node that has no body, on other arguments. */
  public Node copy(Node node, List<Node> arguments) {
    switch (node.op) {
      case CONSTANT -> {
        return constant(node.real, node.number());
      }
      case LOAD -> {
        return load(node.storage(), arguments.get(0), node.real);
      }
      case TO_REAL -> {
        return toReal(arguments.get(0));
      }
      case APPLY -> {
        return apply(node.primitive(), arguments);
      }
      case ALLOCATE -> {
        return allocate(node.storage(), arguments.get(0), node.slot() < 0);
      }
      case CHECK -> check(arguments.get(0), node.site(), arguments.subList(1, arguments.size()));
      case TARGET -> target(arguments.get(0));
      default -> {
        return node.op.isPure() && node.op != Op.FRAME
            ? pure(node.op, node.real, arguments, null)
            : append(new Node(node.op, node.real, arguments, node.detail, node.range));
      }
    }
    return node;
  }

  private Node effect(Op op, boolean real, @Nullable Object detail, Node... arguments) {
    return append(new Node(op, real, List.of(arguments), detail, Interval.any(real)));
  }

  private Node append(Node node) {
    if (++nodes > MOST_NODES) {
      throw new LimitException(
          "The program expands to more than a million operations. Use loops for what it repeats.");
    }
    block.add(node);
    return node;
  }
}
