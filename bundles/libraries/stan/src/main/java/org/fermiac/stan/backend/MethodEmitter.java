package org.fermiac.stan.backend;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Primitive;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Scalars;
import org.fermiac.stan.runtime.Site;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the bytecode of one method. */
final class MethodEmitter {
  /** A loop that may run more nodes than this checks for interruption. */
  private static final double LONG_RUNNING = 1e7;

  private final Emitter emitter;
  private final Outline.Part part;
  private final MethodVisitor out;
  private final Registers registers;

  MethodEmitter(Emitter emitter, Outline.Part part, MethodVisitor out) {
    this.emitter = emitter;
    this.part = part;
    this.out = out;
    registers = new Registers(emitter, part, out);
  }

  /** Returns the method's length in bytes. */
  int emit() {
    registers.enter();
    block(part.items);
    registers.leave();
    int length = mark(new Label()).getOffset() + 1;
    out.visitInsn(RETURN);
    out.visitMaxs(0, 0);
    return length;
  }

  private void block(List<Outline.Item> items) {
    for (Outline.Item item : items) {
      Node node = item.node();
      if (node == null) {
        out.visitVarInsn(ALOAD, 0);
        out.visitMethodInsn(
            INVOKESPECIAL, Emitter.SELF, requireNonNull(item.callee()).name, "()V", false);
      } else if (!node.op.yieldsValue()) {
        statement(node, item);
      } else if (!emitter.outline.isInlined(node)) {
        compute(node);
        registers.store(node);
      }
    }
  }

  private void statement(Node node, Outline.Item item) {
    Label end = new Label();
    switch (node.op) {
      case SET -> {
        push(node.argument(0));
        registers.store(node.storage());
      }
      case STORE -> {
        registers.loadArray(node.storage());
        push(node.argument(0));
        pushReal(node.argument(1));
        out.visitInsn(DASTORE);
      }
      case TARGET -> {
        registers.load(Outline.RESULT);
        push(node.argument(0));
        out.visitInsn(DADD);
        registers.store(Outline.RESULT);
      }
      case CHECK -> {
        jump(node.argument(0), true, end);
        fail(node);
        mark(end);
      }
      case RESERVE -> {
        out.visitVarInsn(ALOAD, Registers.MACHINE);
        push(node.argument(0));
        out.visitMethodInsn(INVOKEVIRTUAL, Emitter.MACHINE, "requireTape", "(I)V", false);
      }
      case CALL -> call(node);
      case FOR -> countedLoop(node, item.body());
      case WHILE -> {
        Label start = mark(new Label());
        registers.load(node.storage());
        out.visitJumpInsn(IFEQ, end);
        poll();
        block(item.body());
        out.visitJumpInsn(GOTO, start);
        mark(end);
      }
      case IF -> choose(node.argument(0), () -> block(item.body()), () -> block(item.otherwise()));
      default -> {}
    }
  }

  private void countedLoop(Node loop, List<Outline.Item> body) {
    int count = registers.newIntLocal();
    int index = registers.newIntLocal();
    push(loop.argument(0));
    out.visitVarInsn(ISTORE, count);
    out.visitInsn(ICONST_0);
    out.visitVarInsn(ISTORE, index);
    Label start = mark(new Label());
    Label end = new Label();
    out.visitVarInsn(ILOAD, index);
    out.visitVarInsn(ILOAD, count);
    out.visitJumpInsn(IF_ICMPGE, end);
    out.visitVarInsn(ILOAD, index);
    registers.store(loop);
    double work = Node.work(loop.body);
    if (work * loop.range.high() > LONG_RUNNING) {
      // Short bodies check rarely, so that the JIT can treat the check as never taken.
      int mask = Integer.highestOneBit((int) Math.max(1, LONG_RUNNING / 10 / (1 + work))) - 1;
      Label skip = new Label();
      out.visitVarInsn(ILOAD, index);
      integer(mask);
      out.visitInsn(IAND);
      integer(mask);
      out.visitJumpInsn(IF_ICMPNE, skip);
      poll();
      mark(skip);
    }
    block(body);
    out.visitIincInsn(index, 1);
    out.visitJumpInsn(GOTO, start);
    mark(end);
  }

  private void poll() {
    out.visitMethodInsn(INVOKESTATIC, Emitter.MACHINE, "poll", "()V", false);
  }

  private void call(Node node) {
    object(node.invocation().kernel(), Kernel.class);
    out.visitVarInsn(ALOAD, Registers.MACHINE);
    out.visitInsn(DUP);
    out.visitFieldInsn(GETFIELD, Emitter.MACHINE, "arguments", "[I");
    for (int i = 0; i < node.arguments.size(); i++) {
      out.visitInsn(DUP);
      integer(i);
      push(node.argument(i));
      out.visitInsn(IASTORE);
    }
    out.visitMethodInsn(
        INVOKEINTERFACE,
        Emitter.internalName(Kernel.class),
        "forward",
        "(" + Emitter.MACHINE_TYPE + "[I)V",
        true);
  }

  private void fail(Node check) {
    object(check.site(), Site.class);
    integer(check.arguments.size() - 1);
    out.visitIntInsn(NEWARRAY, T_DOUBLE);
    for (int i = 1; i < check.arguments.size(); i++) {
      out.visitInsn(DUP);
      integer(i - 1);
      pushReal(check.argument(i));
      out.visitInsn(DASTORE);
    }
    out.visitMethodInsn(
        INVOKEVIRTUAL,
        Emitter.internalName(Site.class),
        "failure",
        "([D)Ljava/lang/RuntimeException;",
        false);
    out.visitInsn(ATHROW);
  }

  private void object(Object object, Class<?> type) {
    registers.ownField("objects", Emitter.OBJECTS_TYPE);
    integer(emitter.indexOf(object));
    out.visitInsn(AALOAD);
    out.visitTypeInsn(CHECKCAST, Emitter.internalName(type));
  }

  private void push(Node node) {
    if (node.isConstant() && node.real) {
      out.visitLdcInsn(node.number());
    } else if (node.isConstant()) {
      integer(node.integer());
    } else if (emitter.outline.isInlined(node)) {
      compute(node);
    } else {
      registers.load(node);
    }
  }

  private void pushReal(Node node) {
    push(node);
    if (!node.real) {
      out.visitInsn(I2D);
    }
  }

  private void integer(int value) {
    if (value >= -1 && value <= 5) {
      out.visitInsn(ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  private void compute(Node node) {
    switch (node.op) {
      case LESS, AT_MOST, EQUAL, UNEQUAL -> {
        Label no = new Label();
        compare(node, false, no);
        arms(no, () -> integer(1), () -> integer(0));
      }
      case SELECT ->
          choose(node.argument(0), () -> push(node.argument(1)), () -> push(node.argument(2)));
      case FRAME -> registers.ownField("frame", "I");
      case GET -> registers.load(node.storage());
      case LOAD -> {
        registers.loadArray(node.storage());
        push(node.argument(0));
        out.visitInsn(DALOAD);
        if (!node.real) {
          out.visitInsn(D2I);
        }
      }
      case DRAW, ALLOCATE -> {
        out.visitVarInsn(ALOAD, Registers.MACHINE);
        node.arguments.forEach(this::push);
        out.visitMethodInsn(
            INVOKEVIRTUAL,
            Emitter.MACHINE,
            node.real ? "draw" : "allocate",
            node.real ? "()D" : "(II)I",
            false);
      }
      default -> {
        node.arguments.forEach(this::push);
        arithmetic(node);
      }
    }
  }

  private void arithmetic(Node node) {
    switch (node.op) {
      case ADD -> out.visitInsn(node.real ? DADD : IADD);
      case SUBTRACT -> out.visitInsn(node.real ? DSUB : ISUB);
      case MULTIPLY -> out.visitInsn(node.real ? DMUL : IMUL);
      case NEGATE -> out.visitInsn(node.real ? DNEG : INEG);
      case TO_REAL -> out.visitInsn(I2D);
      case TO_INT -> out.visitInsn(D2I);
      case DIVIDE, REMAINDER -> {
        if (node.real) {
          out.visitInsn(DDIV);
        } else {
          out.visitMethodInsn(
              INVOKESTATIC,
              Emitter.internalName(Scalars.class),
              node.op == Op.DIVIDE ? "quotient" : "remainder",
              "(II)I",
              false);
        }
      }
      default -> {
        Primitive primitive = node.primitive();
        out.visitMethodInsn(
            INVOKESTATIC,
            Emitter.internalName(primitive.owner()),
            primitive.method(),
            "(" + "D".repeat(primitive.arity()) + ")D",
            false);
      }
    }
  }

  private void choose(Node condition, Runnable then, Runnable otherwise) {
    Label no = new Label();
    jump(condition, false, no);
    arms(no, then, otherwise);
  }

  private void arms(Label second, Runnable then, Runnable otherwise) {
    Label end = new Label();
    then.run();
    out.visitJumpInsn(GOTO, end);
    mark(second);
    otherwise.run();
    mark(end);
  }

  /** Jumps if a condition is, or is not, true. */
  private void jump(Node condition, boolean when, Label to) {
    if (condition.op.isComparison() && emitter.outline.isInlined(condition)) {
      compare(condition, when, to);
    } else {
      push(condition);
      out.visitJumpInsn(when ? IFNE : IFEQ, to);
    }
  }

  private void compare(Node comparison, boolean when, Label to) {
    comparison.arguments.forEach(this::push);
    int test =
        switch (comparison.op) {
          case LESS -> when ? IFLT : IFGE;
          case AT_MOST -> when ? IFLE : IFGT;
          case EQUAL -> when ? IFEQ : IFNE;
          default -> when ? IFNE : IFEQ;
        };
    if (comparison.argument(0).real) {
      // This counts NaN as greater, which makes every comparison with it false but the last.
      out.visitInsn(DCMPG);
      out.visitJumpInsn(test, to);
    } else {
      out.visitJumpInsn(test + IF_ICMPEQ - IFEQ, to);
    }
  }

  private Label mark(Label label) {
    out.visitLabel(label);
    return label;
  }
}
