package org.fermiac.samplers.ancestral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Estimate;
import org.fermiac.core.Event;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.capability.DirectedNetwork;
import org.fermiac.numerics.weights.Acceptances;

/** One pass through the network in each step, which gives a draw if it is accepted. */
final class AncestralChain implements Chain {
  private final DirectedNetwork network;
  private final UniformRandomProvider random;
  private final int[] observed;
  private final int[] states;
  private final double[] point;
  private final Acceptances acceptances;

  AncestralChain(Context context, int patience) {
    DirectedNetwork offered = context.require(DirectedNetwork.class);
    network = offered;
    random = context.random();
    observed = IntStream.range(0, offered.nodes()).map(offered::observed).toArray();
    states = new int[observed.length];
    point = new double[context.space().dimension()];
    acceptances =
        new Acceptances(
            context,
            0,
            patience,
            "What is given is too improbable to be met by chance. Try likelihood-weighting, gibbs or exact.");
  }

  @Override
  public boolean step(Output out) {
    boolean agrees = true;
    for (int node = 0; agrees && node < states.length; node++) {
      states[node] = network.drawNode(node, states, random);
      agrees = observed[node] < 0 || observed[node] == states[node];
    }
    acceptances.add(agrees);
    if (agrees) {
      network.toPoint(states, point);
      if (out.isWatched()) {
        out.event(Event.of(Event.Kind.ACCEPTED, point));
      }
      out.draw(point);
    }
    return true;
  }

  @Override
  public void conclude(Output out) {
    acceptances.report(out);
    if (Arrays.stream(observed).allMatch(state -> state < 0)) {
      // With nothing given, no draw can be rejected.
      out.evidence(new Estimate(0, 0));
    }
  }

  @Override
  public void persist(State state) {
    acceptances.persist(state);
  }
}
