package org.fermiac.stan.backend;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.objectweb.asm.MethodVisitor;

/**
 * Where one method keeps values and cells. Those that it shares are in fields; a method that calls
 * no other works on copies in locals, which it writes back at its end.
 */
final class Registers {
  static final int MACHINE = 1;
  private static final int FIRST_ARRAY = 2;
  private static final List<String> ARRAYS = List.of("values", "adjoints", "tape");

  private final Emitter emitter;
  private final Outline.Part part;
  private final MethodVisitor out;
  private final Map<Object, Integer> locals = new HashMap<>();
  private int nextLocal = FIRST_ARRAY + ARRAYS.size();

  Registers(Emitter emitter, Outline.Part part, MethodVisitor out) {
    this.emitter = emitter;
    this.part = part;
    this.out = out;
  }

  void enter() {
    ownField("machine", Emitter.MACHINE_TYPE);
    out.visitVarInsn(ASTORE, MACHINE);
    for (int i = 0; i < ARRAYS.size(); i++) {
      out.visitVarInsn(ALOAD, MACHINE);
      out.visitFieldInsn(GETFIELD, Emitter.MACHINE, ARRAYS.get(i), "[D");
      out.visitVarInsn(ASTORE, FIRST_ARRAY + i);
    }
    for (Object register : part.touched) {
      boolean isCell = register instanceof Storage;
      if (emitter.field(register) == null && isCell) {
        out.visitInsn(Emitter.isReal(register) ? DCONST_0 : ICONST_0);
        storeLocal(register);
      } else if (emitter.field(register) != null
          && !part.callsOthers
          && (isCell || !part.assigned.contains(register))) {
        loadField(register);
        storeLocal(register);
      }
    }
  }

  void leave() {
    for (Object register : part.touched) {
      if (register instanceof Storage
          && !part.callsOthers
          && part.assigned.contains(register)
          && emitter.field(register) != null) {
        load(register);
        storeField(register);
      }
    }
  }

  void loadArray(Storage buffer) {
    out.visitVarInsn(
        ALOAD,
        FIRST_ARRAY
            + (buffer.space == Storage.Space.VALUES
                ? 0
                : buffer.space == Storage.Space.ADJOINTS ? 1 : 2));
  }

  void load(Object register) {
    Integer local = locals.get(register);
    if (local == null) {
      loadField(register);
    } else {
      out.visitVarInsn(Emitter.isReal(register) ? DLOAD : ILOAD, local);
    }
  }

  /** Pops a value into its register. */
  void store(Object register) {
    boolean shared = emitter.field(register) != null;
    if (register instanceof Storage && shared && part.callsOthers) {
      storeField(register);
      return;
    }
    storeLocal(register);
    if (register instanceof Node && shared) {
      load(register);
      storeField(register);
    }
  }

  void ownField(String name, String type) {
    out.visitVarInsn(ALOAD, 0);
    out.visitFieldInsn(GETFIELD, Emitter.SELF, name, type);
  }

  int newIntLocal() {
    return nextLocal++;
  }

  private void storeLocal(Object register) {
    boolean real = Emitter.isReal(register);
    if (locals.putIfAbsent(register, nextLocal) == null) {
      nextLocal += real ? 2 : 1;
    }
    out.visitVarInsn(real ? DSTORE : ISTORE, requireNonNull(locals.get(register)));
  }

  private void loadField(Object register) {
    ownField(requireNonNull(emitter.field(register)), Emitter.isReal(register) ? "D" : "I");
  }

  private void storeField(Object register) {
    out.visitVarInsn(ALOAD, 0);
    if (Emitter.isReal(register)) {
      out.visitInsn(DUP_X2);
      out.visitInsn(POP);
    } else {
      out.visitInsn(SWAP);
    }
    out.visitFieldInsn(
        PUTFIELD, Emitter.SELF, emitter.field(register), Emitter.isReal(register) ? "D" : "I");
  }
}
