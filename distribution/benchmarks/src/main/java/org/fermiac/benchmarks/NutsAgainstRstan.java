package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fermiac.core.InputException;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;
import org.fermiac.engine.Cost;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.RunRequest;

/**
 * Gradients for each effective draw, when both programs sample one Stan program at their defaults.
 */
final class NutsAgainstRstan implements Benchmark {
  private static final int CHAINS = 4;

  /**
   * One target of shapes.stan. A round of the regression takes rstan minutes, so it has only one.
   */
  private record Shape(String label, int kind, int dimension, double rho, int rounds) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("Gaussian 10", 1, 10, 0, 5),
          new Shape("Gaussian 100", 1, 100, 0, 5),
          new Shape("correlated 20", 1, 20, 0.9, 5),
          new Shape("banana", 2, 2, 0, 5),
          new Shape("eight schools", 3, 10, 0, 5),
          new Shape("wells", 4, 5, 0, 1));

  @Override
  public String name() {
    return "nuts";
  }

  @Override
  public String usage() {
    return "wells.csv - nuts against rstan, in gradients for each effective draw";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
    if (arguments.size() != 1) {
      throw new InputException("Name the data: " + name() + " " + usage());
    }
    Path program = Peer.resource("shapes.stan", scratch);
    Peer.resource("rstan_shapes.R", scratch);
    Files.write(
        scratch.resolve("shapes.txt"),
        SHAPES.stream()
            .map(
                shape ->
                    shape.kind()
                        + " "
                        + shape.dimension()
                        + " "
                        + shape.rho()
                        + " "
                        + shape.rounds())
            .toList());
    Peer.run(
        scratch,
        "r-cran-rstan",
        "Rscript",
        "rstan_shapes.R",
        Path.of(arguments.get(0)).toAbsolutePath().toString());
    Engine engine = Engine.ofClassPath();
    Rounds rounds = new Rounds();
    for (int s = 1; s <= SHAPES.size(); s++) {
      Shape shape = SHAPES.get(s - 1);
      Spec target =
          Spec.parse("stan")
              .with("program", program.toString())
              .with(Setting.DATA, scratch.resolve("data-" + s + ".R").toString());
      for (int round = 1; round <= shape.rounds(); round++) {
        Draws peer =
            Draws.of(
                Peer.numbers(scratch.resolve("draws-" + s + "-" + round)),
                shape.dimension(),
                CHAINS,
                1);
        double[] peerCost = Peer.numbers(scratch.resolve("cost-" + s + "-" + round));
        add(rounds, shape.label() + ", rstan", peerCost[0], peerCost[1], peer);
        for (String sampler : List.of("nuts", "nuts:adaptation=stan")) {
          RunRecord record =
              engine
                  .start(
                      engine.plan(
                          RunRequest.of(target)
                              .withSampler(sampler)
                              .withChains(CHAINS)
                              .withSeed(round)))
                  .await();
          Draws draws = Draws.of(record.draws());
          draws.checkAgainst(peer, shape.label() + ", " + sampler);
          Cost cost = record.cost().orElseThrow();
          add(
              rounds,
              shape.label() + ", " + sampler,
              (double) cost.evaluations(),
              (double) cost.warmupEvaluations(),
              draws);
        }
      }
    }
    rounds.print();
  }

  private static void add(
      Rounds rounds, String label, double gradients, double inWarmup, Draws draws) {
    double ess = draws.leastBulkEss();
    rounds.add(label + ", with warm-up", gradients / ess);
    rounds.add(label + ", without", (gradients - inWarmup) / ess);
  }
}
