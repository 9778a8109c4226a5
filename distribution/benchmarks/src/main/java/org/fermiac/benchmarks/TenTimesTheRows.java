package org.fermiac.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fermiac.core.InputException;
import org.fermiac.core.capability.Gradient;
import org.fermiac.engine.Engine;

/**
 * How the cost of a Stan program grows with its data. It is measured in a running process, since
 * the cost of starting one would flatter the ratio.
 */
final class TenTimesTheRows implements Benchmark {
  private static final int FEW_ROWS = 20_000;
  private static final int GROUPS = 50;
  private static final int GRADIENTS = 200;
  private static final int WARM_ROUNDS = 2;
  private static final int ROUNDS = 3;

  private static final String PROGRAM =
      """
      data {
        int N;
        int J;
        array[N] int<lower=1, upper=J> group;
        vector[N] x;
        array[N] int<lower=0, upper=1> y;
      }
      parameters {
        real slope;
        real<lower=0> spread;
        vector[J] effect;
      }
      model {
        slope ~ normal(0, 2);
        spread ~ normal(0, 1);
        effect ~ normal(0, spread);
        for (n in 1:N) y[n] ~ bernoulli_logit(effect[group[n]] + slope * x[n]);
      }
      """;

  /** A data file, with the derivative by the slope at the origin. */
  private record Data(Path file, double derivative) {}

  private record Use(double seconds, double allocated, double held) {}

  @Override
  public String name() {
    return "rows";
  }

  @Override
  public String usage() {
    return "- the time and memory of a Stan program on ten times the data rows";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException {
    Path program = Files.writeString(scratch.resolve("model.stan"), PROGRAM);
    Data few = simulate(FEW_ROWS, scratch);
    Data many = simulate(10 * FEW_ROWS, scratch);
    Engine engine = Engine.ofClassPath();
    Rounds rounds = new Rounds();
    for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
      Use small = measure(engine, program, few);
      Use large = measure(engine, program, many);
      if (round >= 0) {
        add(rounds, "processor seconds", small.seconds(), large.seconds());
        add(rounds, "MB allocated", small.allocated() / 1e6, large.allocated() / 1e6);
        add(rounds, "MB held", small.held() / 1e6, large.held() / 1e6);
      }
    }
    rounds.print();
  }

  private static void add(Rounds rounds, String measure, double small, double large) {
    rounds.add(measure + ", " + FEW_ROWS + " rows", small);
    rounds.add(measure + ", ten times the rows", large);
    rounds.add(measure + ", ratio", large / small);
  }

  /** Reads the data, compiles the program and takes a fixed number of gradients. */
  private static Use measure(Engine engine, Path program, Data data) {
    var thread = ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
    long heldBefore = held();
    long allocatedBefore = thread.getCurrentThreadAllocatedBytes();
    double start = Rounds.processorSeconds();
    Gradient gradient = GradientProbe.open(engine, program.toString(), data.file().toString());
    double[] origin = new double[GROUPS + 2];
    double[] derivatives = new double[origin.length];
    for (int i = 0; i < GRADIENTS; i++) {
      gradient.logDensity(origin, derivatives);
    }
    double seconds = Rounds.processorSeconds() - start;
    double allocated = (double) (thread.getCurrentThreadAllocatedBytes() - allocatedBefore);
    double held = (double) (held() - heldBefore);
    // Using the gradient again also keeps it alive while the heap is measured.
    Arrays.fill(derivatives, 0);
    gradient.logDensity(origin, derivatives);
    if (!(Math.abs(derivatives[0] / data.derivative() - 1) < 1e-9)) {
      throw new InputException(
          "The derivative is " + derivatives[0] + ", and should be " + data.derivative() + ".");
    }
    return new Use(seconds, allocated, held);
  }

  private static long held() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static Data simulate(int rows, Path scratch) throws IOException {
    Random random = new Random(1);
    int[] group = random.ints(rows, 1, GROUPS + 1).toArray();
    double[] x = random.doubles(rows, -2, 2).toArray();
    int[] y = new int[rows];
    double derivative = 0;
    for (int row = 0; row < rows; row++) {
      y[row] = random.nextDouble() < 1 / (1 + Math.exp(-x[row])) ? 1 : 0;
      derivative += x[row] * (y[row] - 0.5);
    }
    String json =
        ("{\"N\": " + rows + ", \"J\": " + GROUPS + ", \"group\": " + Arrays.toString(group))
            + (", \"x\": " + Arrays.toString(x) + ", \"y\": " + Arrays.toString(y) + "}");
    return new Data(Files.writeString(scratch.resolve(rows + ".json"), json), derivative);
  }
}
