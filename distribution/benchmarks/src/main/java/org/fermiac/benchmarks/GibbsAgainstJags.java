package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Run;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;
import org.fermiac.core.Variable;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRequest;
import org.fermiac.numerics.chains.ChainStatistics;

/** Effective draws a second on a Bayesian network, with one thread for each program. */
final class GibbsAgainstJags implements Benchmark {
  private static final int CHAINS = 4;
  private static final int WARMUP = 1000;
  private static final int DRAWS = 25_000;
  private static final int ROUNDS = 3;

  /** Rarer states are visited too seldom for their effective sample size to be measured. */
  private static final double LEAST_PROBABILITY = 0.01;

  @Override
  public String name() {
    return "gibbs";
  }

  @Override
  public String usage() {
    return "FILE.bif [NAME=STATE]... - gibbs against JAGS, in effective draws a second";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
    if (arguments.isEmpty()) {
      throw new InputException("Name a network: " + name() + " " + usage());
    }
    Engine engine = Engine.ofClassPath();
    Spec prior = engine.catalog().parseTarget(arguments.get(0));
    Spec target =
        prior.with(
            Setting.GIVEN, "[" + String.join(",", arguments.subList(1, arguments.size())) + "]");
    Model model = engine.openTarget(target).model();
    Jags jags = new Jags(engine.openTarget(prior).model(), model, scratch);
    Rounds rounds = new Rounds();
    for (int round = 0; round < ROUNDS; round++) {
      Jags.Result peer = jags.sample(round + 1, CHAINS, WARMUP, DRAWS);
      double peerRate = leastEss("JAGS", model, peer.draws()) / peer.seconds();
      rounds.add(
          "JAGS, microseconds for each sweep", 1e6 * peer.seconds() / CHAINS / (WARMUP + DRAWS));
      rounds.add("JAGS, least ESS a second", peerRate);
      for (String sampler : List.of("gibbs", "gibbs:blocks=false")) {
        RunRequest request =
            RunRequest.of(target)
                .withSampler(sampler)
                .withChains(CHAINS)
                .withWarmup(WARMUP)
                .withDraws(DRAWS)
                .withThreads(1)
                .withSeed(round);
        Path folder = scratch.resolve("run");
        long start = System.nanoTime();
        Run run = engine.start(engine.plan(request), folder).await().draws();
        double seconds = Rounds.secondsSince(start);
        double rate = leastEss(sampler, model, node -> states(run, node)) / seconds;
        Benchmarks.delete(folder);
        rounds.add(
            sampler + ", microseconds for each sweep", 1e6 * seconds / CHAINS / (WARMUP + DRAWS));
        rounds.add(sampler + ", least ESS a second over JAGS's", rate / peerRate);
      }
    }
    rounds.print();
  }

  private static double[] states(Run run, int node) {
    return IntStream.range(0, CHAINS)
        .mapToObj(chain -> run.values(chain, node))
        .flatMapToDouble(Arrays::stream)
        .map(run.variables().get(node)::state)
        .toArray();
  }

  /**
   * The least effective sample size of any state's indicator, each checked against its exact mean.
   */
  private static double leastEss(String who, Model model, IntFunction<double[]> draws) {
    KnownAnswers known = model.as(KnownAnswers.class).orElseThrow();
    List<Variable> nodes = model.variables().list();
    int[] lengths = IntStream.range(0, CHAINS).map(chain -> DRAWS).toArray();
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < nodes.size(); node++) {
      double[] exact = known.probabilities(node).orElseThrow();
      double[] states = draws.apply(node);
      for (int state = 0; state < exact.length; state++) {
        double p = exact[state];
        if (Math.min(p, 1 - p) >= LEAST_PROBABILITY) {
          int wanted = state;
          ChainStatistics indicator =
              ChainStatistics.of(
                  Arrays.stream(states).map(s -> s == wanted ? 1 : 0).toArray(), lengths);
          double ess = indicator.essMean();
          if (!(Math.abs(indicator.mean() - p) < 6 * Math.sqrt(p * (1 - p) / ess))) {
            throw new InputException(
                who
                    + " gives a state of "
                    + nodes.get(node)
                    + " the probability "
                    + indicator.mean()
                    + ", not "
                    + p
                    + ".");
          }
          least = Math.min(least, ess);
        }
      }
    }
    return least;
  }
}
