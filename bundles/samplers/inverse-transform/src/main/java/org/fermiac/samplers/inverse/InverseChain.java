package org.fermiac.samplers.inverse;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.Variates;

/** One draw in each step. */
final class InverseChain implements Chain {
  private final UniformRandomProvider random;
  private final QuantileFunction map;
  private final List<Finding> findings;
  private final double[] uniforms;
  private final double[] point;

  InverseChain(Context context, QuantileFunction map, List<Finding> findings) {
    this.map = map;
    this.findings = findings;
    random = context.random();
    uniforms = new double[context.space().dimension()];
    point = new double[uniforms.length];
  }

  @Override
  public boolean step(Output out) {
    for (int i = 0; i < uniforms.length; i++) {
      uniforms[i] = Variates.openUniform(random);
    }
    map.quantile(uniforms, point);
    if (out.isWatched()) {
      out.event(Event.of(Event.Kind.ACCEPTED, point));
    }
    out.draw(point);
    return true;
  }

  @Override
  public void conclude(Output out) {
    findings.forEach(out::finding);
  }

  @Override
  public void persist(State state) {
    // The stream, which the host saves, is the only state.
  }
}
