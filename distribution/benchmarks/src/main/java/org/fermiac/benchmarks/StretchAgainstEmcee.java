package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Run;
import org.fermiac.core.Spec;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRequest;

/**
 * Evaluations and time for each effective draw, with the same walkers, steps and estimator of ESS.
 */
final class StretchAgainstEmcee implements Benchmark {
  private static final int WALKERS = 32;
  private static final int WARMUP = 1000;
  private static final int ROUNDS = 3;
  private static final List<String> SAMPLERS =
      List.of("stretch:walkers=" + WALKERS, "stretch:differential=0,walkers=" + WALKERS);

  /** A target, with the arguments that make the same one in emcee_peer.py. */
  private record Case(String label, Spec target, int steps, List<String> peerArguments) {}

  @Override
  public String name() {
    return "stretch";
  }

  @Override
  public String usage() {
    return "wells.csv - stretch against vectorised emcee, in evaluations and time for each effective draw";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
    Spec regression = Wells.target(this, arguments);
    String wells = Path.of(arguments.get(0)).toAbsolutePath().toString();
    Peer.resource("emcee_peer.py", scratch);
    Rounds rounds = new Rounds();
    compare(
        new Case(
            "Gaussian", Spec.parse("gaussian:dimension=10"), 20_000, List.of("gaussian", "10")),
        scratch,
        rounds);
    compare(new Case("wells", regression, 5000, List.of("logistic", wells)), scratch, rounds);
    rounds.print();
  }

  private static void compare(Case each, Path scratch, Rounds rounds)
      throws IOException, InterruptedException {
    Engine engine = Engine.ofClassPath();
    int dimension = engine.openTarget(each.target()).model().space().dimension();
    double evaluations = (double) WALKERS * each.steps();
    for (int round = 0; round < ROUNDS; round++) {
      Stream<String> sizes =
          IntStream.of(WALKERS, WARMUP, each.steps(), round).mapToObj(Integer::toString);
      Peer.run(
          scratch,
          "python3-emcee",
          Stream.of(
                  Stream.of("/usr/bin/python3", "emcee_peer.py"),
                  sizes,
                  each.peerArguments().stream())
              .flatMap(part -> part)
              .toArray(String[]::new));
      Draws peer = Draws.of(Peer.numbers(scratch.resolve("draws")), dimension, 1, WALKERS);
      double peerEss = peer.meanEss();
      double peerRate = peerEss / Peer.numbers(scratch.resolve("seconds"))[0];
      rounds.add(each.label() + ", emcee, evaluations / ESS", evaluations / peerEss);
      rounds.add(each.label() + ", emcee, ESS a second", peerRate);
      for (String sampler : SAMPLERS) {
        RunRequest request =
            RunRequest.of(each.target())
                .withSampler(sampler)
                .withChains(1)
                .withWarmup(WARMUP)
                .withDraws(each.steps())
                .withThreads(1)
                .withSeed(round);
        Path folder = scratch.resolve("run");
        double start = Rounds.processorSeconds();
        Run run = engine.start(engine.plan(request), folder).await().draws();
        double seconds = Rounds.processorSeconds() - start;
        Draws draws = Draws.of(run);
        Benchmarks.delete(folder);
        String label = each.label() + ", " + sampler;
        draws.checkAgainst(peer, label);
        double ess = draws.meanEss();
        rounds.add(label + ", evaluations / ESS", evaluations / ess);
        rounds.add(label + ", ESS a second over emcee's", ess / seconds / peerRate);
      }
    }
  }
}
