package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Output;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Plan;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.chain.ChainDriver;

/** What recording, checkpoints and the run folder add to a chain of nuts, in processor time. */
final class StoredAgainstBareChain implements Benchmark {
  private static final int DRAWS = 20_000;
  private static final int WARM_ROUNDS = 2;
  private static final int ROUNDS = 5;

  /** Keeps only the first coordinate of the latest draw. */
  private static final class LatestDraw implements Output {
    private double value;

    @Override
    public void draw(double[] point) {
      value = point[0];
    }

    @Override
    public void statistic(String name, double ignored) {}

    @Override
    public void evidence(Estimate logEvidence) {}

    @Override
    public void figure(String name, double ignored) {}

    @Override
    public void progress(String name, double ignored) {}

    @Override
    public void finding(Finding finding) {}
  }

  @Override
  public String name() {
    return "stored";
  }

  @Override
  public String usage() {
    return "wells.csv - a stored run of nuts, against a bare loop over the same chain";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException {
    Engine engine = Engine.ofClassPath();
    Plan plan =
        engine.plan(
            RunRequest.of(Wells.target(this, arguments))
                .withSampler("nuts")
                .withChains(1)
                .withDraws(DRAWS)
                .withSeed(1));
    Path folder = scratch.resolve("run");
    Rounds rounds = new Rounds();
    for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
      double start = Rounds.processorSeconds();
      double last = bareLoop(plan);
      double bare = Rounds.processorSeconds() - start;
      double[] values = engine.start(plan, folder).await().draws().values(0, 0);
      double stored = Rounds.processorSeconds() - start - bare;
      if (values[DRAWS - 1] != last) {
        throw new InputException("The stored chain does not end where the bare loop does.");
      }
      Benchmarks.delete(folder);
      if (round >= 0) {
        rounds.add("bare loop, seconds", bare);
        rounds.add("stored run, seconds", stored);
        rounds.add("stored run's time over the bare loop's", stored / bare);
      }
    }
    rounds.print();
  }

  private static double bareLoop(Plan plan) {
    ChainDriver chain = plan.driver(0);
    LatestDraw latest = new LatestDraw();
    for (int step = -plan.request().warmup().orElseThrow(); step < DRAWS; step++) {
      chain.step(latest);
    }
    return latest.value;
  }
}
