package org.fermiac.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;
import org.fermiac.core.capability.Gradient;
import org.fermiac.engine.Engine;
import org.fermiac.tables.Json;

/**
 * Times a Stan program's first gradient, and then its warm ones, in a process of its own so that no
 * earlier model has trained the JIT.
 */
public final class GradientProbe {
  private static final double WARM_UP_SECONDS = 3;
  private static final double TIMED_SECONDS = 0.1;
  private static final int BATCH = 200;

  private GradientProbe() {}

  /** Starts the process, and returns what {@link #main} prints. */
  static JsonNode run(Posterior posterior, Path points, Path scratch)
      throws IOException, InterruptedException {
    return Json.parse(
        ProductCommand.run(
                scratch,
                Map.of("CLASSPATH", System.getProperty("java.class.path")),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "--add-modules=jdk.incubator.vector",
                GradientProbe.class.getName(),
                posterior.program(),
                posterior.data(),
                points)
            .output(),
        "the gradient's times");
  }

  /** Takes a program, its data and a file of points, and prints processor seconds in JSON. */
  public static void main(String[] arguments) {
    JsonNode listed = Json.read(Path.of(arguments[2])).required("points");
    double[][] points =
        IntStream.range(0, listed.size())
            .mapToObj(i -> numbers(listed.get(i).required("unconstrained")))
            .toArray(double[][]::new);
    Engine engine = Engine.ofClassPath();
    double start = Rounds.processorSeconds();
    Gradient gradient = open(engine, arguments[0], arguments[1]);
    gradient.logDensity(points[0], new double[points[0].length]);
    double toGradient = Rounds.processorSeconds() - start;
    for (double[] point : points) {
      secondsForEach(gradient, point, WARM_UP_SECONDS / points.length);
    }
    double[] seconds =
        Arrays.stream(points)
            .mapToDouble(point -> secondsForEach(gradient, point, TIMED_SECONDS))
            .toArray();
    System.out.println(
        "{\"toGradient\": "
            + toGradient
            + ", \"gradientSeconds\": "
            + Arrays.toString(seconds)
            + "}");
  }

  static Gradient open(Engine engine, String program, String data) {
    return engine
        .openTarget(Spec.parse("stan").with("program", program).with(Setting.DATA, data))
        .model()
        .as(Gradient.class)
        .orElseThrow();
  }

  static double[] numbers(JsonNode array) {
    return IntStream.range(0, array.size()).mapToDouble(i -> array.get(i).asDouble()).toArray();
  }

  private static double secondsForEach(Gradient gradient, double[] point, double duration) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double[] slopes = new double[point.length];
    long start = clock.getCurrentThreadCpuTime();
    long calls = 0;
    double seconds = 0;
    while (seconds < duration) {
      for (int i = 0; i < BATCH; i++) {
        gradient.logDensity(point, slopes);
      }
      calls += BATCH;
      seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
    }
    return seconds / calls;
  }
}
