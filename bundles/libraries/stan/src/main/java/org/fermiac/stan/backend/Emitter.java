package org.fermiac.stan.backend;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.runtime.Executable;
import org.fermiac.stan.runtime.LimitException;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Routine;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;

/** Turns code into a hidden class, which is unloaded with its model. */
public final class Emitter {
  /** HotSpot's limit on the methods that it compiles, in bytes. */
  public static final int HUGE_METHOD = 8000;

  static final String SELF = "org/fermiac/stan/backend/Compiled";
  static final String MACHINE = internalName(Machine.class);
  static final String MACHINE_TYPE = "L" + MACHINE + ";";
  static final String OBJECTS_TYPE = "[Ljava/lang/Object;";

  private static final int NODES_IN_A_METHOD = 700;

  final Outline outline;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Object> objects = new ArrayList<>();
  private final Map<Object, String> fields = new HashMap<>();
  private int longestMethod;

  private Emitter(List<Node> code, int limit) {
    outline = new Outline(code, limit);
    writer.visit(
        V17, ACC_FINAL, SELF, null, "java/lang/Object", new String[] {internalName(Routine.class)});
    writer.visitField(ACC_PRIVATE, "machine", MACHINE_TYPE, null, null);
    writer.visitField(ACC_PRIVATE, "frame", "I", null, null);
    writer.visitField(ACC_PRIVATE | ACC_FINAL, "objects", OBJECTS_TYPE, null, null);
    for (Object register : outline.shared()) {
      String name = "r" + fields.size();
      fields.put(register, name);
      writer.visitField(ACC_PRIVATE, name, isReal(register) ? "D" : "I", null, null);
    }
    constructor();
    entry(outline.parts.get(outline.parts.size() - 1));
    for (Outline.Part part : outline.parts) {
      MethodVisitor method = writer.visitMethod(ACC_PRIVATE, part.name, "()V", null, null);
      longestMethod = Math.max(longestMethod, new MethodEmitter(this, part, method).emit());
    }
  }

  /** Emits code, in smaller methods until all are short enough for the JIT. */
  public static Emitter of(List<Node> code) {
    int limit = NODES_IN_A_METHOD;
    Emitter emitter = new Emitter(code, limit);
    while (emitter.longestMethod >= HUGE_METHOD) {
      limit = limit * 2 / 3;
      emitter = new Emitter(code, limit);
    }
    return emitter;
  }

  /** The length of the longest method, in bytes. */
  public int longestMethod() {
    return longestMethod;
  }

  public Executable load() {
    Object[] constants = objects.toArray();
    try {
      Class<?> type =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return () -> instantiate(type, constants);
    } catch (ClassTooLargeException | MethodTooLargeException e) {
      throw new LimitException(
          "The program is too large to compile. Use loops for what it repeats, and a data file for its numbers.");
    } catch (IllegalAccessException e) {
      throw new LinkageError("Compiled code cannot be loaded", e);
    }
  }

  private static Routine instantiate(Class<?> type, Object[] constants) {
    try {
      return (Routine) type.getDeclaredConstructor(Object[].class).newInstance((Object) constants);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Compiled code cannot be started", e);
    }
  }

  static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  static boolean isReal(Object register) {
    return register instanceof Node node ? node.real : ((Storage) register).real;
  }

  /** The field of a value or cell, if methods share it. */
  @Nullable String field(Object register) {
    return fields.get(register);
  }

  /** The place of a kernel or site among the objects that the code is given. */
  int indexOf(Object object) {
    objects.add(object);
    return objects.size() - 1;
  }

  private void constructor() {
    MethodVisitor method = writer.visitMethod(0, "<init>", "(" + OBJECTS_TYPE + ")V", null, null);
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    keep(method, ALOAD, 1, "objects", OBJECTS_TYPE);
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }

  private void entry(Outline.Part first) {
    MethodVisitor method =
        writer.visitMethod(ACC_PUBLIC, "run", "(" + MACHINE_TYPE + "I)D", null, null);
    keep(method, ALOAD, 1, "machine", MACHINE_TYPE);
    keep(method, ILOAD, 2, "frame", "I");
    method.visitVarInsn(ALOAD, 0);
    method.visitInsn(DCONST_0);
    method.visitFieldInsn(PUTFIELD, SELF, field(Outline.RESULT), "D");
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKESPECIAL, SELF, first.name, "()V", false);
    method.visitVarInsn(ALOAD, 0);
    method.visitFieldInsn(GETFIELD, SELF, field(Outline.RESULT), "D");
    method.visitInsn(DRETURN);
    method.visitMaxs(0, 0);
  }

  private static void keep(MethodVisitor method, int load, int local, String field, String type) {
    method.visitVarInsn(ALOAD, 0);
    method.visitVarInsn(load, local);
    method.visitFieldInsn(PUTFIELD, SELF, field, type);
  }
}
