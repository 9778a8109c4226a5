package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Procedure;
import org.fermiac.stan.runtime.Site;

/**
 * Solves f(x) = 0 by damped Newton steps; the derivative follows from the implicit function
 * theorem. Inputs: the function's packet, with the guess; three controls. Output: the root.
 */
public record Root(Procedure function, Site site) implements Kernel {
  private static final class Workspace {
    final Field field;
    final double[] x;
    final double[] trial;
    final double[] residual;
    final double[] step;
    final double[] matrix;

    Workspace(Field field) {
      this.field = field;
      x = new double[field.n];
      trial = new double[field.n];
      residual = new double[field.n];
      step = new double[field.n];
      matrix = new double[field.n * (field.n + 1)];
    }
  }

  private Workspace workspace(Machine machine, int[] arguments, boolean forDerivatives) {
    Workspace idle = machine.borrow(this, Workspace.class);
    Workspace work =
        idle != null && idle.field.n == arguments[5]
            ? idle
            : new Workspace(new Field(machine, function, site, false, arguments[5]));
    work.field.bind(arguments[0], arguments[1], forDerivatives);
    return work;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    double tolerance = machine.values[arguments[2] + 1];
    double mostSteps = machine.values[arguments[2] + 2];
    int root = arguments[4];
    Workspace work = workspace(machine, arguments, false);
    try {
      System.arraycopy(machine.values, work.field.state(), work.x, 0, work.field.n);
      if (!(descend(work, tolerance, mostSteps) <= tolerance)) {
        throw site.failure("No root was found from this guess.");
      }
      System.arraycopy(work.x, 0, machine.values, root, work.field.n);
    } finally {
      machine.putBack(this, work);
    }
  }

  /** Goes on past the tolerance while full steps help, so that the root is a smooth function. */
  private static double descend(Workspace work, double tolerance, double mostSteps) {
    Field field = work.field;
    int n = field.n;
    Loops loops = field.machine.loops(0);
    double norm = norm(work, work.x);
    for (int steps = 0; steps < mostSteps && norm > 0; steps++) {
      Machine.poll();
      field.roughJacobian(0, work.x, work.residual, 1e-2, work.matrix);
      Lu.factor(loops, work.matrix, 0, n);
      System.arraycopy(work.residual, 0, work.step, 0, n);
      Lu.solve(loops, work.matrix, 0, n, work.step, 0);
      double reached = Double.NaN;
      for (double length = 1; !(reached < norm); length /= 2) {
        if (length < (norm <= tolerance ? 1 : 1e-10)) {
          return norm;
        }
        System.arraycopy(work.x, 0, work.trial, 0, n);
        loops.addScaled(-length, work.step, 0, work.trial, 0, n);
        reached = norm(work, work.trial);
      }
      norm = reached;
      System.arraycopy(work.trial, 0, work.x, 0, n);
    }
    return norm;
  }

  private static double norm(Workspace work, double[] x) {
    work.field.evaluate(0, x, 0, work.residual);
    return Math.sqrt(work.field.machine.loops(0).dot(work.residual, 0, work.residual, 0, x.length));
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    int root = arguments[4];
    Workspace work = workspace(machine, arguments, true);
    int n = work.field.n;
    Loops loops = machine.loops(0);
    work.field.jacobian(0, machine.values, root, work.matrix);
    Lu.factor(loops, work.matrix, 0, n);
    Arrays.fill(work.step, 0);
    loops.addScaled(-1, machine.adjoints, root, work.step, 0, n);
    Lu.solveTransposed(loops, work.matrix, 0, n, work.step, 0);
    work.field.pullBack(0, machine.values, root, work.step, work.trial);
    machine.putBack(this, work);
  }
}
