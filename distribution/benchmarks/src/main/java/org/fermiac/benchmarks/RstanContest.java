package org.fermiac.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.InputException;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.engine.Cost;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRecord;
import org.fermiac.tables.Json;

/**
 * Fermiac and rstan on one posterior. Times are processor time, except Fermiac's where the label
 * says "clock". R works on one thread, so by the clock it could only be slower.
 */
final class RstanContest {
  /** Of the largest component. Two ODE solvers agree no better than their tolerances. */
  private static final double GRADIENT_TOLERANCE = 1e-3;

  private static final int PEER_ATTEMPTS = 4;

  private final Path fermiac;
  private final Rstan rstan;
  private final Posterior posterior;
  private final Path scratch;
  private final Rounds figures = new Rounds();
  private final Rounds ratios = new Rounds();

  /** A command of the product, with the processor time of its whole process. */
  private record Timed(double processor, double clock, JsonNode output) {}

  RstanContest(Path fermiac, Rstan rstan, Path scratch) {
    this.fermiac = fermiac;
    this.rstan = rstan;
    this.posterior = rstan.posterior();
    this.scratch = scratch;
  }

  /** Runs each program in fresh processes, and checks that they agree. */
  void round(int seed) throws IOException, InterruptedException {
    Path folder = scratch.resolve("run");
    Timed summary = command("run", "--threads=1", "--seed=" + seed, "--out=" + folder);
    Engine engine = Engine.ofClassPath();
    RunRecord record = engine.withModel(engine.open(folder));
    Run run = record.draws();
    int parameters = run.model().orElseThrow().variables().parameters();
    Draws ours = Draws.of(run).first(parameters);
    if (!ours.chainsAgree()) {
      throw new InputException(
          posterior.model() + ": Fermiac's chains disagree at seed " + seed + ".");
    }
    Path points = writeLastPoints(run);
    Timed density = command("density", "--at=" + points);
    JsonNode probe = GradientProbe.run(posterior, points, scratch);
    List<String> names = run.variables().stream().limit(parameters).map(Variable::name).toList();
    Rstan.Result peer = samplePeer(names, run.chains(), seed);
    Benchmarks.delete(folder);
    ours.checkAgainst(peer.draws(), posterior.model());
    checkGradients(density.output().required("points"), peer.figures().required("gradients"));

    for (int point = 0; point < run.chains(); point++) {
      compare(
          "gradient, microseconds",
          1e6 * probe.required("gradientSeconds").get(point).asDouble(),
          1e6 * peer.figures().required("gradientSeconds").get(point).asDouble());
    }
    compareSampling(record.cost().orElseThrow(), summary, ours.leastBulkEss(), peer);
    compareWaits(summary, density, probe.required("toGradient").asDouble(), peer);
  }

  void print() {
    System.out.println(
        posterior.model()
            + (rstan.wasKept() ? " (rstan's model and compilation time are from the cache)" : ""));
    figures.print();
    ratios.print();
    System.out.println();
  }

  Map<String, Double> medianRatios() {
    return ratios.medians();
  }

  /**
   * A stuck chain would make rstan look thousands of times slower, and let any mean pass for its
   * own. It gets another seed, and is charged only for the run that converges.
   */
  private Rstan.Result samplePeer(List<String> names, int chains, int seed)
      throws IOException, InterruptedException {
    for (int attempt = 0; attempt < PEER_ATTEMPTS; attempt++) {
      int peerSeed = seed + 10_000 * attempt;
      Rstan.Result peer = rstan.sample(names, chains, peerSeed, scratch);
      if (peer.draws().chainsAgree()) {
        return peer;
      }
      System.out.println(posterior.model() + ": rstan's chains disagree at seed " + peerSeed + ".");
    }
    throw new InputException(posterior.model() + ": rstan did not converge at any seed.");
  }

  private void compareSampling(Cost cost, Timed summary, double ess, Rstan.Result peer) {
    double peerEss = peer.draws().leastBulkEss();
    compare(
        "gradients for an effective draw",
        cost.gradients() / ess,
        peer.figure("leapfrogs") / peerEss);
    compare(
        "effective draw, sampling, clock ms",
        1e3 * cost.seconds() / ess,
        1e3 * peer.figure("sampling") / peerEss);
    compare(
        "effective draw, whole process, ms",
        1e3 * summary.processor() / ess,
        1e3 * peer.figure("toSummary") / peerEss);
  }

  private void compareWaits(Timed summary, Timed density, double started, Rstan.Result peer) {
    double compiling = peer.figure("compiling");
    compare("source to summary, s", summary.processor(), compiling + peer.figure("toSummary"));
    compare("source to summary, clock s", summary.clock(), compiling + peer.figure("toSummary"));
    compare("source to gradient, s", density.processor(), compiling + peer.figure("toGradient"));
    compare("source to gradient, clock s", density.clock(), compiling + peer.figure("toGradient"));
    compare("source to gradient once started, s", started, compiling);
  }

  /** Records a cost for each program. */
  private void compare(String measure, double ours, double theirs) {
    figures.add(measure + ", Fermiac", ours);
    figures.add(measure + ", rstan", theirs);
    ratios.add(measure + ", ratio", theirs / ours);
  }

  private Timed command(String name, String... options) throws IOException, InterruptedException {
    Object[] words =
        Stream.concat(
                Stream.of(
                    fermiac, name, posterior.program(), "--data=" + posterior.data(), "--json"),
                Arrays.stream(options))
            .toArray();
    double before = Rounds.childProcessorSeconds();
    ProductCommand done = ProductCommand.run(scratch, Map.of(), words);
    return new Timed(
        Rounds.childProcessorSeconds() - before, done.seconds(), Json.parse(done.output(), name));
  }

  /** Gradients are timed where samplers spend their time: at each chain's last draw. */
  private Path writeLastPoints(Run run) throws IOException {
    int dimension = run.model().orElseThrow().space().dimension();
    return Files.writeString(
        scratch.resolve("points.json"),
        IntStream.range(0, run.chains())
            .mapToObj(
                chain ->
                    IntStream.range(0, dimension)
                        .mapToDouble(i -> run.coordinate(chain, i)[run.rows(chain) - 1])
                        .toArray())
            .map(point -> "{\"unconstrained\": " + Arrays.toString(point) + "}")
            .collect(Collectors.joining(", ", "{\"points\": [", "]}")));
  }

  private void checkGradients(JsonNode points, JsonNode peer) {
    for (int point = 0; point < points.size(); point++) {
      double[] ours = GradientProbe.numbers(points.get(point).required("gradient"));
      double[] theirs = GradientProbe.numbers(peer.required(point));
      double allowed =
          GRADIENT_TOLERANCE * Arrays.stream(theirs).map(Math::abs).reduce(1, Math::max);
      if (ours.length != theirs.length
          || !IntStream.range(0, ours.length)
              .allMatch(i -> Math.abs(ours[i] - theirs[i]) <= allowed)) {
        throw new InputException(
            posterior.model()
                + ": the gradient is "
                + Arrays.toString(ours)
                + ", and rstan gives "
                + Arrays.toString(theirs)
                + ".");
      }
    }
  }
}
