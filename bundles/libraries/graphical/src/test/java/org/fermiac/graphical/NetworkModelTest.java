package org.fermiac.graphical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.capability.Conditionals;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;

/** Checks against sums over every joint state. */
class NetworkModelTest {
  private static final List<String> BITS = List.of("0", "1");

  private static Model model(List<Node> nodes, Map<String, String> given) {
    return new NetworkModel(nodes, given, List.of(), observed -> Map.of());
  }

  private static Node bit(int index, double[] table, int... parents) {
    return new Node(Variable.finite("n" + index, BITS), parents, table);
  }

  /** Children are listed before their parents, and a fifth of the entries are zero. */
  private static List<Node> randomNetwork(UniformRandomProvider random) {
    int[] states = random.ints(7, 1, 4).toArray();
    states[0] = 2;
    List<Node> nodes = new ArrayList<>();
    for (int node = 0; node < states.length; node++) {
      int[] parents =
          IntStream.range(node + 1, states.length).filter(p -> random.nextInt(5) < 2).toArray();
      Variates.shuffle(random, parents);
      int size = states[node];
      double[] table =
          IntStream.range(0, Arrays.stream(parents).map(p -> states[p]).reduce(1, (a, b) -> a * b))
              .mapToObj(
                  row -> {
                    double[] logs =
                        random
                            .doubles(size)
                            .map(u -> u < 0.2 ? Double.NEGATIVE_INFINITY : 2 * u)
                            .toArray();
                    logs[random.nextInt(size)] = 1;
                    LogSpace.normalise(logs, logs);
                    return logs;
                  })
              .flatMapToDouble(Arrays::stream)
              .toArray();
      nodes.add(
          new Node(
              Variable.finite("n" + node, List.of("0", "1", "2").subList(0, size)),
              parents,
              table));
    }
    return nodes;
  }

  private static List<double[]> everyPoint(Space space) {
    List<double[]> points = List.of(new double[space.dimension()]);
    for (int i = 0; i < space.dimension(); i++) {
      List<double[]> more = new ArrayList<>();
      for (double[] point : points) {
        for (int state = 0; state < space.states(i); state++) {
          point[i] = state;
          more.add(point.clone());
        }
      }
      points = more;
    }
    return points;
  }

  private static Model randomPosterior(UniformRandomProvider random) {
    List<Node> nodes = randomNetwork(random);
    double[] first =
        model(nodes, Map.of()).as(KnownAnswers.class).orElseThrow().probabilities(0).orElseThrow();
    return model(nodes, Map.of("n0", first[0] > 0.1 ? "0" : "1"));
  }

  @Test
  void eliminationAgreesWithEnumeration() {
    UniformRandomProvider random = new SplitMix64(1L);
    for (int trial = 0; trial < 60; trial++) {
      Model model = randomPosterior(random);
      KnownAnswers known = model.as(KnownAnswers.class).orElseThrow();
      double total = 0;
      double[][] sums = new double[model.space().dimension()][3];
      for (double[] point : everyPoint(model.space())) {
        double p = Math.exp(model.newDensity().logDensity(point));
        total += p;
        for (int i = 0; i < point.length; i++) {
          sums[i][(int) point[i]] += p;
        }
      }
      assertThat(known.logEvidence().orElseThrow()).isCloseTo(Math.log(total), within(1e-12));
      for (int i = 0; i < sums.length; i++) {
        Vectors.scale(1 / total, sums[i]);
        assertThat(Arrays.copyOf(known.probabilities(i + 1).orElseThrow(), 3))
            .containsExactly(sums[i], within(1e-12));
      }
    }
  }

  /** From any start, one sweep can reach everything: the support is a product over the blocks. */
  @Test
  void swappingABlockBetweenPossiblePointsGivesAPossiblePoint() {
    UniformRandomProvider random = new SplitMix64(2L);
    for (int trial = 0; trial < 60; trial++) {
      Model model = randomPosterior(random);
      Conditionals conditionals = model.as(Conditionals.class).orElseThrow();
      assertThat(conditionals.trap()).isEmpty();
      double[] first = new double[model.space().dimension()];
      double[] second = first.clone();
      for (int pair = 0; pair < 10; pair++) {
        model.disperse(random, first);
        model.as(ExactDraws.class).orElseThrow().draw(random, second);
        for (int[] block : conditionals.blocks()) {
          Arrays.stream(block).forEach(i -> first[i] = second[i]);
          assertThat(model.newDensity().logDensity(first)).isFinite();
        }
        assertThat(first).isEqualTo(second);
      }
    }
  }

  @Test
  void evidenceFarBelowTheRangeOfADoubleIsNotImpossible() {
    List<Node> nodes = new ArrayList<>(List.of(bit(0, new double[] {1, 0})));
    double[] dying = {0.5, 0.5, 0, 1};
    IntStream.range(1, 3001).forEach(t -> nodes.add(bit(t, dying, t - 1)));
    KnownAnswers known = model(nodes, Map.of("n3000", "0")).as(KnownAnswers.class).orElseThrow();
    assertThat(known.logEvidence().orElseThrow()).isCloseTo(3000 * Math.log(0.5), within(1e-8));
    assertThat(known.probabilities(1500).orElseThrow()).containsExactly(1, 0);
  }

  @Test
  void namesACycle() {
    double[] copy = {1, 0, 0, 1};
    assertThatThrownBy(
            () ->
                model(
                    List.of(bit(0, copy, 1), bit(1, copy, 3), bit(2, copy, 1), bit(3, copy, 2)),
                    Map.of()))
        .hasMessageContaining("cycle: n1 -> n2 -> n3 -> n1");
  }

  @Test
  void namesOnlyTheObservationsThatClash() {
    List<Node> nodes =
        List.of(
            bit(0, new double[] {0.5, 0.5}),
            bit(1, new double[] {1, 0, 0, 1}, 0),
            bit(2, new double[] {0.5, 0.5}));
    assertThatThrownBy(() -> model(nodes, new TreeMap<>(Map.of("n0", "0", "n1", "1", "n2", "0"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("probability zero: n0=0, n1=1 cannot hold together");
  }

  /** Every pair of 40 roots has an observed child that forbids both to be 1. */
  @Test
  void aNetworkTooLargeToEliminateSaysSoAndWarnsOfItsZeros() {
    List<Node> nodes = new ArrayList<>();
    Map<String, String> given = new HashMap<>();
    IntStream.range(0, 40).forEach(root -> nodes.add(bit(root, new double[] {0.9, 0.1})));
    for (int a = 0; a < 40; a++) {
      for (int b = 0; b < a; b++) {
        given.put("n" + nodes.size(), "0");
        nodes.add(bit(nodes.size(), new double[] {1, 0, 1, 0, 1, 0, 0, 1}, a, b));
      }
    }
    Model model = model(nodes, given);
    assertThat(model.as(ExactDraws.class)).isEmpty();
    assertThat(model.as(KnownAnswers.class).orElseThrow().probabilities(0)).isEmpty();
    assertThat(model.findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("does not fit");
    assertThat(model.as(Conditionals.class).orElseThrow().trap().orElseThrow())
        .contains("too many nodes");
    // With nothing given, each node's own ancestry is small.
    assertThat(
            model(nodes, Map.of())
                .as(KnownAnswers.class)
                .orElseThrow()
                .probabilities(40)
                .orElseThrow())
        .containsExactly(new double[] {0.99, 0.01}, within(1e-12));
  }
}
