package org.fermiac.graphical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Names;
import org.fermiac.core.Setting;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.Conditionals;
import org.fermiac.core.capability.DirectedNetwork;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Normalised;
import org.fermiac.core.capability.QuantileFunction;
import org.jspecify.annotations.Nullable;

/**
 * A directed network given the states of some nodes. Every node is a variable, and those that are
 * not observed are the coordinates. The density is the joint probability of all nodes, so the
 * evidence is the probability of what is given.
 */
public final class NetworkModel implements Model {
  /** The setting that {@code --given} fills. */
  public static final Setting<Map<String, String>> GIVEN =
      Setting.assignments(Setting.GIVEN, "The observed states, as [NAME=STATE, NAME=STATE].");

  private static final int STARTING_TRIES = 100;

  private final Network network;
  private final Space space;
  private final NetworkInference inference;
  private final Lazy<Blocking> blocking;
  private final List<Finding> findings;

  /**
   * Conditions a network.
   *
   * @param findings what every run should tell the user
   * @param facts works out further exact results, given the observed state of each node or −1
   * @throws InputException if the network has a cycle, or what is given is unknown or impossible
   */
  public NetworkModel(
      List<Node> nodes,
      Map<String, String> given,
      List<Finding> findings,
      Function<int[], Map<String, String>> facts) {
    Network built = new Network(nodes, given);
    network = built;
    space = Space.of(Arrays.stream(built.free).mapToObj(built.variables::get).toList());
    Lazy<Map<String, String>> lazyFacts =
        new Lazy<>(
            () -> facts.apply(IntStream.range(0, nodes.size()).map(built::observed).toArray()));
    inference = new NetworkInference(built, lazyFacts::get);
    blocking = new Lazy<>(() -> new Blocking(built, true));
    if (inference.logEvidence().orElse(0) == Double.NEGATIVE_INFINITY) {
      throw impossible(nodes, given);
    }
    List<Finding> all = new ArrayList<>(findings);
    if (!inference.canDraw()) {
      all.add(
          Finding.info(
              "Variable elimination does not fit in memory for what is given, so there are no exact answers to compare with."));
    }
    this.findings = List.copyOf(all);
  }

  /** Names observations that are impossible together, and that are all needed to make them so. */
  private static InputException impossible(List<Node> nodes, Map<String, String> given) {
    Map<String, String> needed = new LinkedHashMap<>(given);
    // Each trial is a whole elimination.
    for (String name : given.size() <= 50 ? given.keySet() : Set.<String>of()) {
      Map<String, String> fewer = new LinkedHashMap<>(needed);
      fewer.remove(name);
      if (new NetworkInference(new Network(nodes, fewer), Map::of).logEvidence().orElse(0)
          == Double.NEGATIVE_INFINITY) {
        needed = fewer;
      }
    }
    List<String> culprits =
        needed.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()).toList();
    return new InputException(
        "The evidence has probability zero: "
            + Names.list(culprits)
            + (culprits.size() == 1 ? " is impossible" : " cannot hold together")
            + " in this model. Change what is given.");
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    int[] assignment = network.newAssignment();
    return point -> {
      network.toAssignment(point, assignment);
      return network.logProbability(assignment);
    };
  }

  @Override
  public Variables variables() {
    if (isUnconditional()) {
      return Variables.of(space);
    }
    return new Variables() {
      @Override
      public List<Variable> list() {
        return network.variables;
      }

      @Override
      public Mapper newMapper() {
        int[] assignment = network.newAssignment();
        return (point, random, values) -> {
          network.toAssignment(point, assignment);
          for (int node = 0; node < values.length; node++) {
            values[node] = network.variables.get(node).value(assignment[node]);
          }
        };
      }
    };
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return Optional.ofNullable(offer(capability)).map(capability::cast);
  }

  private @Nullable Object offer(Class<?> capability) {
    if (capability == KnownAnswers.class) {
      return inference;
    } else if (capability == DirectedNetwork.class) {
      return new ForwardNetwork(network);
    } else if (capability == Conditionals.class) {
      return new NetworkConditionals(network, blocking.get());
    } else if (capability == ExactDraws.class && inference.canDraw()) {
      return exactDraws();
    } else if (capability == QuantileFunction.class && isUnconditional()) {
      return quantileFunction();
    } else if (capability == Normalised.class && isUnconditional()) {
      return new Normalised() {};
    }
    return null;
  }

  private boolean isUnconditional() {
    return network.free.length == network.states.length;
  }

  private ExactDraws exactDraws() {
    int[] assignment = network.newAssignment();
    return (random, point) -> {
      inference.draw(random, assignment);
      network.toPoint(assignment, point);
    };
  }

  private QuantileFunction quantileFunction() {
    int[] assignment = network.newAssignment();
    return (uniforms, point) -> {
      for (int i = 0; i < assignment.length; i++) {
        int node = network.order[i];
        assignment[node] = network.quantile(node, assignment, uniforms[i]);
      }
      network.toPoint(assignment, point);
    };
  }

  /**
   * Gives each node in turn any of its possible states with equal chance, which spreads starts far
   * more widely than the network does. Where that keeps contradicting what is given, it draws.
   */
  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    int[] assignment = network.newAssignment();
    boolean possible = false;
    for (int tries = 0; !possible && tries < STARTING_TRIES; tries++) {
      for (int node : network.order) {
        if (network.observed(node) < 0) {
          assignment[node] = anyPossibleState(node, assignment, random);
        }
      }
      possible = network.logProbability(assignment) > Double.NEGATIVE_INFINITY;
    }
    if (!possible && inference.canDraw()) {
      inference.draw(random, assignment);
    }
    network.toPoint(assignment, point);
  }

  private int anyPossibleState(int node, int[] assignment, UniformRandomProvider random) {
    do {
      assignment[node] = random.nextInt(network.states[node]);
    } while (network.factors.get(node).logValue(assignment) == Double.NEGATIVE_INFINITY);
    return assignment[node];
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }
}
