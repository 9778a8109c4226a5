package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.InputException;
import org.fermiac.core.Run;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Plan;
import org.fermiac.engine.RunRequest;

/** What a second thread gains in a stored run of four chains, once the JIT has done its work. */
final class TwoThreadsAgainstOne implements Benchmark {
  private static final int DRAWS = 25_000;
  private static final int ROUNDS = 3;

  private record Timed(double clock, double processor, int lastChainHash) {}

  @Override
  public String name() {
    return "threads";
  }

  @Override
  public String usage() {
    return "wells.csv - four chains of nuts on two threads, against one thread";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException {
    Engine engine = Engine.ofClassPath();
    RunRequest request =
        RunRequest.of(Wells.target(this, arguments))
            .withSampler("nuts")
            .withDraws(DRAWS)
            .withSeed(1);
    time(engine, request.withThreads(1), scratch);
    Rounds rounds = new Rounds();
    for (int round = 0; round < ROUNDS; round++) {
      Timed one = time(engine, request.withThreads(1), scratch);
      Timed two = time(engine, request.withThreads(2), scratch);
      if (one.lastChainHash() != two.lastChainHash()) {
        throw new InputException("The draws depend on the number of threads.");
      }
      rounds.add("one thread, clock seconds", one.clock());
      rounds.add("two threads, clock seconds", two.clock());
      rounds.add("two threads' speed over one's", one.clock() / two.clock());
      rounds.add("two threads' processor time over one's", two.processor() / one.processor());
    }
    rounds.print();
  }

  private static Timed time(Engine engine, RunRequest request, Path scratch) throws IOException {
    Path folder = scratch.resolve("run");
    Plan plan = engine.plan(request);
    double processorStart = Rounds.processorSeconds();
    long start = System.nanoTime();
    Run run = engine.start(plan, folder).await().draws();
    Timed timed =
        new Timed(
            Rounds.secondsSince(start),
            Rounds.processorSeconds() - processorStart,
            Arrays.hashCode(run.values(run.chains() - 1, 0)));
    Benchmarks.delete(folder);
    return timed;
  }
}
