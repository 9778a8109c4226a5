package org.fermiac.stan.backend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fermiac.stan.ir.Arithmetic;
import org.fermiac.stan.ir.Backend;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.ChainRule;
import org.fermiac.stan.ir.Effects;
import org.fermiac.stan.ir.Invocation;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Primitive;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.runtime.Executable;
import org.fermiac.stan.runtime.Machine;
import org.jspecify.annotations.Nullable;

/**
 * Interprets code as it stands, and differentiates it by recording every operation as it runs. It
 * is the oracle for the passes and the emitter, and also runs short code that is needed only once.
 */
public final class Evaluator implements Backend {
  @Override
  public Executable build(List<Node> code, Layout layout, boolean gradient) {
    Map<Object, Integer> slots = new HashMap<>();
    Instruction[] program = translate(code, slots);
    Set<Storage> written = gradient ? Effects.of(code).writes() : Set.of();
    return () ->
        (machine, frame) ->
            new Run(machine, frame, slots.size(), gradient, written, layout).of(program);
  }

  /** A node with the registers of its value, cell and arguments. */
  private static final class Instruction {
    final Node node;
    final int slot;
    final int cell;
    final int[] arguments;
    final Instruction[] body;
    final Instruction[] otherwise;

    Instruction(Node node, Map<Object, Integer> slots) {
      this.node = node;
      slot = slot(node, slots);
      cell =
          node.op == Op.GET || node.op == Op.SET || node.op == Op.WHILE
              ? slot(node.storage(), slots)
              : 0;
      arguments = new int[node.arguments.size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = node.argument(i).isConstant() ? -1 : slot(node.argument(i), slots);
      }
      body = translate(node.body, slots);
      otherwise = translate(node.otherwise, slots);
    }

    private static int slot(Object key, Map<Object, Integer> slots) {
      slots.putIfAbsent(key, slots.size());
      return requireNonNull(slots.get(key));
    }
  }

  private static Instruction[] translate(List<Node> block, Map<Object, Integer> slots) {
    Instruction[] instructions = new Instruction[block.size()];
    for (int i = 0; i < instructions.length; i++) {
      instructions[i] = new Instruction(block.get(i), slots);
    }
    return instructions;
  }

  private static final class Adjoint {
    double sum;
  }

  private static final class Run {
    private final Machine machine;
    private final int frame;
    private final double[] registers;
    private final @Nullable Adjoint[] adjoints;
    private final boolean recording;
    private final Set<Storage> written;
    private final Layout layout;
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private double target;

    Run(
        Machine machine,
        int frame,
        int slots,
        boolean recording,
        Set<Storage> written,
        Layout layout) {
      this.machine = machine;
      this.frame = frame;
      this.recording = recording;
      this.written = written;
      this.layout = layout;
      registers = new double[slots];
      adjoints = new Adjoint[slots];
    }

    double of(Instruction[] program) {
      run(program);
      while (!undo.isEmpty()) {
        undo.pop().run();
      }
      return target;
    }

    private void run(Instruction[] block) {
      for (Instruction instruction : block) {
        if (recording) {
          record(instruction);
        }
        execute(instruction);
      }
    }

    private double value(Instruction it, int index) {
      return index >= it.arguments.length
          ? 0
          : it.arguments[index] < 0
              ? it.node.argument(index).number()
              : registers[it.arguments[index]];
    }

    private double[] values(Instruction it, int from) {
      return IntStream.range(from, it.arguments.length).mapToDouble(i -> value(it, i)).toArray();
    }

    private void execute(Instruction it) {
      Node node = it.node;
      double first = value(it, 0);
      switch (node.op) {
        case FRAME -> registers[it.slot] = frame;
        case GET -> registers[it.slot] = registers[it.cell];
        case LOAD -> registers[it.slot] = machine.values[(int) first];
        case DRAW -> registers[it.slot] = machine.draw();
        case ALLOCATE -> registers[it.slot] = machine.allocate((int) first, node.slot());
        case DECLARE -> {}
        case SET -> registers[it.cell] = first;
        case STORE -> machine.values[(int) first] = value(it, 1);
        case TARGET -> target += first;
        case CHECK -> {
          if (first == 0) {
            throw node.site().failure(values(it, 1));
          }
        }
        case CALL -> node.invocation().kernel().forward(machine, integers(it));
        case FOR -> {
          for (int i = 0; i < first; i++) {
            Machine.poll();
            registers[it.slot] = i;
            run(it.body);
          }
        }
        case WHILE -> {
          while (registers[it.cell] != 0) {
            Machine.poll();
            run(it.body);
          }
        }
        case IF -> run(first != 0 ? it.body : it.otherwise);
        default ->
            registers[it.slot] = Arithmetic.evaluate(node, first, value(it, 1), value(it, 2));
      }
    }

    private int[] integers(Instruction it) {
      return Arrays.stream(values(it, 0)).mapToInt(value -> (int) value).toArray();
    }

    private @Nullable Adjoint adjoint(Instruction it, int index) {
      return it.arguments[index] < 0 ? null : adjoints[it.arguments[index]];
    }

    private boolean varies(Storage buffer) {
      return buffer.real && (buffer.role == Storage.Role.INDEPENDENT || written.contains(buffer));
    }

    /** Notes how to undo an instruction that is about to run. */
    private void record(Instruction it) {
      Node node = it.node;
      int address = (int) value(it, 0);
      switch (node.op) {
        case GET -> adjoints[it.slot] = adjoints[it.cell];
        case SET -> adjoints[it.cell] = adjoint(it, 0);
        case LOAD -> {
          Adjoint loaded = new Adjoint();
          if (varies(node.storage())) {
            adjoints[it.slot] = loaded;
            undo.push(() -> machine.adjoints[address] += loaded.sum);
          }
        }
        case STORE -> {
          Adjoint stored = Objects.requireNonNullElseGet(adjoint(it, 1), Adjoint::new);
          double before = machine.values[address];
          undo.push(
              () -> {
                stored.sum += machine.adjoints[address];
                machine.adjoints[address] = 0;
                machine.values[address] = before;
              });
        }
        case TARGET -> Objects.requireNonNullElseGet(adjoint(it, 0), Adjoint::new).sum += 1;
        case CALL -> recordCall(node.invocation(), integers(it));
        default -> {
          if (node.op.isPure() && node.real) {
            recordArithmetic(it);
          }
        }
      }
    }

    private void recordArithmetic(Instruction it) {
      Adjoint result = new Adjoint();
      adjoints[it.slot] = null;
      for (int i = 0; i < it.arguments.length; i++) {
        Adjoint argument = adjoint(it, i);
        if (argument != null) {
          double partial = partial(it, i);
          adjoints[it.slot] = result;
          undo.push(
              () -> argument.sum += result.sum == 0 || partial == 0 ? 0 : partial * result.sum);
        }
      }
    }

    /** A builder folds the rule for a derivative to a number, when all it is given are numbers. */
    private double partial(Instruction it, int index) {
      Builder folder = new Builder(layout);
      return ChainRule.contribution(
              folder,
              it.node,
              index,
              folder.real(1),
              new Primitive.Operands() {
                @Override
                public Node argument(int which) {
                  return folder.real(value(it, which));
                }

                @Override
                public Node result() {
                  return folder.real(
                      Arithmetic.evaluate(it.node, value(it, 0), value(it, 1), value(it, 2)));
                }
              })
          .number();
    }

    private void recordCall(Invocation call, int[] arguments) {
      int inputs = call.reads().size();
      for (int k = 2 * inputs; k < 2 * (inputs + call.writes().size()); k += 2) {
        int address = arguments[k];
        double[] before = Arrays.copyOfRange(machine.values, address, address + arguments[k + 1]);
        undo.push(
            () -> {
              System.arraycopy(before, 0, machine.values, address, before.length);
              Arrays.fill(machine.adjoints, address, address + before.length, 0);
            });
      }
      int active =
          IntStream.range(0, inputs).map(i -> varies(call.reads().get(i)) ? 1 << i : 0).sum();
      if (active != 0) {
        undo.push(() -> call.kernel().reverse(machine, arguments, active));
      }
    }
  }
}
