package org.fermiac.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.Model;
import org.fermiac.core.capability.DirectedNetwork;

/** Runs a directed network in JAGS, as the vector x of its nodes with parents first. */
final class Jags {
  /** The random contexts in which a node is tested for dependence on an earlier one. */
  private static final int PROBES = 300;

  /** The time in warm-up and sampling, and each variable's states, chain after chain. */
  record Result(double seconds, IntFunction<double[]> draws) {}

  private final Path folder;
  private final DirectedNetwork network;

  /** For each variable, its node. */
  private final int[] nodes;

  private final int[] states;

  Jags(Model prior, Model conditioned, Path folder) throws IOException {
    this.folder = folder;
    network = conditioned.as(DirectedNetwork.class).orElseThrow();
    double[] positions = new double[network.nodes()];
    prior
        .as(DirectedNetwork.class)
        .orElseThrow()
        .toPoint(IntStream.range(0, positions.length).toArray(), positions);
    nodes = Arrays.stream(positions).mapToInt(position -> (int) position).toArray();
    states = new int[nodes.length];
    for (int variable = 0; variable < nodes.length; variable++) {
      states[nodes[variable]] = prior.space().states(variable);
    }
    writeModel();
  }

  private void writeModel() throws IOException {
    List<String> model = new ArrayList<>(List.of("model {"));
    List<String> data = new ArrayList<>();
    List<String> observed = new ArrayList<>();
    for (int node = 0; node < states.length; node++) {
      int[] parents = parents(node);
      String row =
          Arrays.stream(parents)
              .mapToObj(parent -> "x[" + (parent + 1) + "],")
              .collect(Collectors.joining());
      model.add("x[" + (node + 1) + "] ~ dcat(p" + node + "[" + row + "])");
      data.add("p" + node + " <- " + table(node, parents));
      observed.add(
          network.observed(node) < 0 ? "NA" : Integer.toString(network.observed(node) + 1));
    }
    model.add("}");
    data.add("x <- c(" + String.join(",", observed) + ")");
    Files.write(folder.resolve("model.bug"), model);
    Files.write(folder.resolve("data.R"), data);
  }

  /** A network does not list parents, so they are found by changing one earlier node at a time. */
  private int[] parents(int node) {
    Random random = new Random(node);
    BitSet parents = new BitSet();
    int[] context = new int[states.length];
    for (int probe = 0; probe < PROBES; probe++) {
      context[node] = random.nextInt(states[node]);
      for (int earlier = 0; earlier < node; earlier++) {
        double before = network.logProbability(node, context);
        context[earlier] = random.nextInt(states[earlier]);
        parents.set(
            earlier, parents.get(earlier) || network.logProbability(node, context) != before);
      }
    }
    return parents.stream().toArray();
  }

  /** An R array, whose first index varies fastest. */
  private String table(int node, int[] parents) {
    int[] family = IntStream.concat(Arrays.stream(parents), IntStream.of(node)).toArray();
    int[] context = new int[states.length];
    List<String> values = new ArrayList<>();
    int size = Arrays.stream(family).map(member -> states[member]).reduce(1, (a, b) -> a * b);
    for (int entry = 0; entry < size; entry++) {
      int rest = entry;
      for (int member : family) {
        context[member] = rest % states[member];
        rest /= states[member];
      }
      values.add(Double.toString(Math.exp(network.logProbability(node, context))));
    }
    String shape =
        Arrays.stream(family)
            .mapToObj(member -> Integer.toString(states[member]))
            .collect(Collectors.joining(","));
    return "structure(c(" + String.join(",", values) + "), .Dim = c(" + shape + "))";
  }

  /** Starting, compiling and writing the draws are left out of the time, in JAGS's favour. */
  Result sample(int seed, int chains, int warmup, int draws)
      throws IOException, InterruptedException {
    StringBuilder setUp =
        new StringBuilder("model in model.bug\ndata in data.R\ncompile, nchains(" + chains + ")\n");
    for (int chain = 1; chain <= chains; chain++) {
      Files.writeString(
          folder.resolve("init" + chain + ".R"),
          "\".RNG.name\" <- \"base::Mersenne-Twister\"\n\".RNG.seed\" <- "
              + (seed * chains + chain)
              + "\n");
      setUp
          .append("parameters in init")
          .append(chain)
          .append(".R, chain(")
          .append(chain)
          .append(")\n");
    }
    setUp.append("initialize\n");
    String sampling = setUp + "update " + warmup + "\nmonitor x\nupdate " + draws + "\n";
    double seconds = time(sampling) - time(setUp.toString());
    time(sampling + "coda *\n");
    double[][] values = new double[states.length][chains * draws];
    for (int chain = 0; chain < chains; chain++) {
      try (BufferedReader lines =
          Files.newBufferedReader(folder.resolve("CODAchain" + (chain + 1) + ".txt"))) {
        for (int entry = 0; entry < states.length * draws; entry++) {
          String line = Objects.requireNonNull(lines.readLine(), "JAGS wrote too few draws");
          values[entry / draws][chain * draws + entry % draws] =
              Double.parseDouble(line.substring(line.lastIndexOf(' '))) - 1;
        }
      }
    }
    return new Result(seconds, variable -> values[nodes[variable]]);
  }

  private double time(String script) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("script"), script + "exit\n");
    long start = System.nanoTime();
    Peer.run(folder, "jags", "jags", "script");
    return Rounds.secondsSince(start);
  }
}
