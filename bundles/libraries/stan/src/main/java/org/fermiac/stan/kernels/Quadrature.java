package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Procedure;
import org.fermiac.stan.runtime.Rejection;
import org.fermiac.stan.runtime.Scalars;
import org.fermiac.stan.runtime.Site;

/**
 * An integral by the double exponential rule (Takahasi and Mori 1974), halving the spacing until
 * the sum settles. Inputs: the function's packet, with the limits in the places of x and xc; the
 * tolerance. Output: the integral and the last spacing.
 */
public record Quadrature(Procedure function, Site site) implements Kernel {
  private static final double REACH = 5;
  private static final double FINEST = 0x1p-12;

  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] memory = machine.values;
    int packet = arguments[0];
    double tolerance = memory[arguments[2]];
    int result = arguments[4];
    double a = memory[packet + Procedure.HEADER];
    double b = memory[packet + Procedure.HEADER + 1];
    if (!(a <= b)) {
      throw site.failure("The lower limit must not be above the upper.");
    }
    double sum = 0;
    double magnitude = 0;
    double spacing = 1;
    for (boolean settled = a == b; !settled; ) {
      double previous = sum;
      sum /= 2;
      magnitude /= 2;
      for (double t = spacing == 1 ? -REACH : spacing - REACH;
          t <= REACH;
          t += Math.min(1, 2 * spacing)) {
        double term = term(machine, packet, place(memory, packet, a, b, t) * spacing, t);
        sum += term;
        magnitude += Math.abs(term);
      }
      settled = spacing < 0.1 && Math.abs(sum - previous) <= tolerance * magnitude;
      spacing /= settled ? 1 : 2;
      if (spacing < FINEST || !Double.isFinite(sum)) {
        throw site.failure(
            "The integral does not reach its tolerance. Split it where the integrand is not smooth.");
      }
    }
    memory[result] = sum;
    memory[result + 1] = spacing;
    memory[packet + Procedure.HEADER] = a;
    memory[packet + Procedure.HEADER + 1] = b;
  }

  /** Far out, where nodes round to a limit or overflow, a term that is not finite is left out. */
  private double term(Machine machine, int packet, double weight, double t) {
    Procedure.Bound callee = function.on(machine);
    double term = weight * machine.values[callee.call(packet) + Procedure.HEADER];
    callee.release();
    return Double.isFinite(term) || Math.abs(t) < 2 ? term : 0;
  }

  /** Puts the node for t into the packet, and returns dx/dt. */
  private static double place(double[] memory, int packet, double a, double b, double t) {
    int x = packet + Procedure.HEADER;
    double grown = Math.exp(t);
    double u = Math.PI / 4 * (grown - 1 / grown);
    double slope = Math.PI / 4 * (grown + 1 / grown);
    if (Double.isFinite(a) && Double.isFinite(b)) {
      double near = Scalars.invLogit(-2 * Math.abs(u));
      memory[x + 1] = Math.copySign((b - a) * near, t);
      memory[x] = (t < 0 ? a : b) - memory[x + 1];
      return 2 * (b - a) * near * (1 - near) * slope;
    }
    double out = Math.exp(u);
    memory[x + 1] = Double.NaN;
    memory[x] = Double.isFinite(a) ? a + out : Double.isFinite(b) ? b - out : out - 1 / out;
    return slope * (Double.isFinite(a) || Double.isFinite(b) ? out : out + 1 / out);
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    double[] memory = machine.values;
    int packet = arguments[0];
    int x = packet + Procedure.HEADER;
    double adjoint = machine.adjoints[arguments[4]];
    double spacing = memory[arguments[4] + 1];
    double a = memory[x];
    double b = memory[x + 1];
    int weights = machine.allocate(Procedure.HEADER + 1);
    Arrays.fill(memory, weights, weights + Procedure.HEADER, 0);
    for (double t = -REACH; t <= REACH && a < b; t += spacing) {
      double weight = place(memory, packet, a, b, t) * spacing;
      // At a limit the derivative may be 0 times infinity, though its share is nil.
      if (term(machine, packet, weight, t) != 0 && memory[x] != a && memory[x] != b) {
        memory[weights + Procedure.HEADER] = adjoint * weight;
        Procedure.Bound callee = function.on(machine);
        callee.pullBack(packet, weights);
        callee.release();
      }
    }
    machine.adjoints[x] = -adjoint * atLimit(machine, packet, a);
    machine.adjoints[x + 1] = adjoint * atLimit(machine, packet, b);
    memory[x] = a;
    memory[x + 1] = b;
  }

  private double atLimit(Machine machine, int packet, double limit) {
    machine.values[packet + Procedure.HEADER] = limit;
    machine.values[packet + Procedure.HEADER + 1] = 0;
    try {
      return Double.isFinite(limit) ? term(machine, packet, 1, REACH) : 0;
    } catch (Rejection e) {
      // The integrand need not be defined at a limit, which is then not a parameter.
      return 0;
    }
  }
}
