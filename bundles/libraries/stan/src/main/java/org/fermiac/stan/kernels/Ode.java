package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Procedure;
import org.fermiac.stan.runtime.Site;

/**
 * Solves an initial value problem with adaptive steps. The derivative is that of the steps taken,
 * by undoing them, so it costs the same for any number of parameters.
 *
 * <p>Inputs: the function's packet, with the initial time and state; the two tolerances and the
 * most steps; the times. Outputs: the states, and the address of the record of the last step.
 *
 * @param mayBeStiff whether to change to an implicit method once stability limits the step
 */
public record Ode(Procedure function, Site site, boolean mayBeStiff) implements Kernel {

  /** Stan also controls the error of the sensitivities; a tighter tolerance stands in for that. */
  private static final double MARGIN = 0.1;

  private static final int STIFF_STEPS = 15;
  private static final int MOST_EXPLICIT_STEPS = 5000;
  private static final int LONGEST_RECORD = 1 << 24;

  // A step's record: the previous record, its time and size, whether it is implicit, its points.
  private static final int TIME = 1;
  private static final int SIZE = 2;
  private static final int IMPLICIT = 3;
  private static final int POINTS = 4;

  private Stepper stepper(Machine machine, int packet, int length, boolean forDerivatives) {
    int n = (int) machine.values[packet + Procedure.HEADER + 1];
    Stepper idle = machine.borrow(this, Stepper.class);
    Stepper stepper =
        idle != null && idle.n == n
            ? idle
            : new Stepper(new Field(machine, function, site, true, n));
    stepper.field.bind(packet, length, forDerivatives);
    return stepper;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] memory = machine.values;
    int controls = arguments[2];
    int last = arguments[8];
    Stepper stepper = stepper(machine, arguments[0], arguments[1], false);
    Field field = stepper.field;
    stepper.relativeTolerance = Math.max(MARGIN * memory[controls], 1e-14);
    stepper.absoluteTolerance = MARGIN * memory[controls + 1];
    int start = machine.allocate(stepper.n);
    double t0 = memory[field.time()];
    System.arraycopy(memory, field.state(), memory, start, stepper.n);
    System.arraycopy(memory, start, stepper.y, 0, stepper.n);
    try {
      memory[last] =
          integrate(stepper, t0, arguments[4], arguments[5], memory[controls + 2], arguments[6]);
      field.place(t0, memory, start);
    } finally {
      machine.putBack(this, stepper);
    }
  }

  private int integrate(
      Stepper stepper, double t0, int times, int count, double mostSteps, int states) {
    Machine machine = stepper.field.machine;
    double[] memory = machine.values;
    int n = stepper.n;
    Tableau method = Tableau.EXPLICIT;
    double t = t0;
    stepper.field.evaluate(t, stepper.y, 0, stepper.slope);
    double h =
        0.05
            * Math.max(1, stepper.size(stepper.y, stepper.y))
            / stepper.size(stepper.slope, stepper.y);
    int record = -1;
    int taken = 0;
    int stiffSteps = 0;
    for (int k = 0; k < count; k++) {
      double end = memory[times + k];
      if (!(end >= t && end < Double.POSITIVE_INFINITY)) {
        throw site.failure(
            "The times must be finite and in order, and must not precede the initial time.");
      }
      for (int steps = 0; t < end; ) {
        Machine.poll();
        boolean arrives = t + 1.01 * h >= end;
        double step = arrives ? end - t : Math.min(h, (end - t) / 2);
        if (!(t + step > t)) {
          throw site.failure(
              "The solution cannot be continued: it is not finite, or changes too fast.");
        } else if (steps >= mostSteps
            || (long) taken * (POINTS + method.stages * n) > LONGEST_RECORD) {
          throw site.failure(
              "The solver took too many steps."
                  + (mayBeStiff ? "" : " If the system is stiff, use ode_bdf."));
        }
        double error = stepper.attempt(method, t, step);
        double growth =
            Double.isNaN(error)
                ? 0.2
                : Math.max(0.2, Math.min(5, 0.9 * Math.exp(-Math.log(error) / method.errorOrder)));
        h =
            arrives && growth > 1 && h < Double.POSITIVE_INFINITY
                ? Math.max(h, step * growth)
                : step * growth;
        if (error <= 1) {
          record = machine.adjoints.length == 0 ? -1 : keep(stepper, method, record, t, step);
          stiffSteps =
              mayBeStiff && method == Tableau.EXPLICIT && step * stepper.stiffness() > 1.5
                  ? stiffSteps + 3
                  : Math.max(0, stiffSteps - 1);
          stepper.accept(method);
          t = arrives ? end : t + step;
          steps++;
          taken++;
          method =
              mayBeStiff && (stiffSteps > 3 * STIFF_STEPS || steps > MOST_EXPLICIT_STEPS)
                  ? Tableau.IMPLICIT
                  : method;
        }
      }
      System.arraycopy(stepper.y, 0, memory, states + k * n, n);
    }
    return record;
  }

  private static int keep(Stepper stepper, Tableau method, int previous, double t, double h) {
    int record = stepper.field.machine.allocate(POINTS + method.stages * stepper.n);
    double[] memory = stepper.field.machine.values;
    memory[record] = previous;
    memory[record + TIME] = t;
    memory[record + SIZE] = h;
    memory[record + IMPLICIT] = method.diagonal;
    for (int s = 0; s < method.stages; s++) {
      for (int i = 0; i < stepper.n; i++) {
        memory[record + POINTS + s * stepper.n + i] = stepper.points[s][i];
      }
    }
    return record;
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    double[] memory = machine.values;
    double[] adjoints = machine.adjoints;
    int packet = arguments[0];
    int length = arguments[1];
    int times = arguments[4];
    int count = arguments[5];
    int states = arguments[6];
    int record = (int) memory[arguments[8]];
    Stepper stepper = stepper(machine, packet, length, true);
    Field field = stepper.field;
    int n = stepper.n;
    int start = machine.allocate(n);
    double t0 = memory[field.time()];
    System.arraycopy(memory, field.state(), memory, start, n);
    Arrays.fill(stepper.y, 0);
    Loops loops = machine.loops(0);
    for (int k = count - 1; k >= 0; k--) {
      loops.addScaled(1, adjoints, states + k * n, stepper.y, 0, n);
      if ((activeInputs & 4) != 0) {
        field.evaluate(memory[times + k], memory, states + k * n, stepper.slope);
        adjoints[times + k] += loops.dot(adjoints, states + k * n, stepper.slope, 0, n);
      }
      double earlier = k == 0 ? t0 : memory[times + k - 1];
      for (; record >= 0 && memory[record + TIME] >= earlier; record = (int) memory[record]) {
        stepper.undo(
            memory[record + IMPLICIT] == 0 ? Tableau.EXPLICIT : Tableau.IMPLICIT,
            memory[record + TIME],
            memory[record + SIZE],
            record + POINTS);
      }
    }
    field.evaluate(t0, memory, start, stepper.slope);
    adjoints[field.time()] = -loops.dot(stepper.y, 0, stepper.slope, 0, n);
    System.arraycopy(stepper.y, 0, adjoints, field.state(), n);
    if ((activeInputs & 1) == 0) {
      Arrays.fill(adjoints, packet, packet + length, 0);
    }
    machine.putBack(this, stepper);
  }
}
