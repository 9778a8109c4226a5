package org.fermiac.markov;

import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.State;

/** The Markov chain that applies one kernel at each step. */
public final class KernelChain implements MarkovChain {
  private final Context context;
  private final Density density;
  private final Kernel kernel;
  private final Site site;

  public KernelChain(Context context, Kernel kernel) {
    this.context = context;
    this.kernel = kernel;
    density = context.density();
    site = new Site(context.startingPoint(), density);
  }

  @Override
  public boolean step(Output out) {
    kernel.move(site, density, out);
    Runaway.check(site.position(), context);
    site.report(out);
    return true;
  }

  @Override
  public void place(int walker, double[] point) {
    site.moveTo(point, density.logDensity(point));
  }

  @Override
  public void endWarmup() {
    kernel.endWarmup();
  }

  @Override
  public void conclude(Output out) {
    kernel.conclude(out);
  }

  @Override
  public void persist(State state) {
    site.persist(state);
    kernel.persist(state.part("kernel"));
  }
}
