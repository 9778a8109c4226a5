package org.fermiac.targets.posteriordb;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.chains.ChainStatistics;
import org.fermiac.tables.Json;

/**
 * Moments estimated from reference draws, each with the number of independent draws it is worth.
 */
final class ReferenceDraws implements KnownAnswers {
  private final Map<Integer, Moments> moments = new HashMap<>();

  /** Reads a list of chains, each an object with the draws of every variable. */
  ReferenceDraws(Path file, List<Variable> variables) {
    JsonNode chains = Json.parse(Database.text(file), Database.name(file));
    for (int v = 0; v < variables.size(); v++) {
      String name = variables.get(v).name();
      if (chains.path(0).has(name)) {
        double[][] draws = new double[chains.size()][];
        Arrays.setAll(draws, chain -> numbers(chains.path(chain).path(name), file));
        moments.put(v, estimate(draws));
      }
    }
  }

  private static double[] numbers(JsonNode list, Path file) {
    double[] numbers =
        IntStream.range(0, list.size())
            .mapToDouble(i -> list.path(i).asDouble(Double.NaN))
            .toArray();
    if (numbers.length < 2 || !Vectors.isFinite(numbers)) {
      throw new InputException(
          file + " does not hold lists of draws. Restore it from posteriordb.");
    }
    return numbers;
  }

  private static Moments estimate(double[][] chains) {
    double[] all = Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    double effective = ChainStatistics.of(chains).essMean();
    return new Moments(
        Vectors.mean(all),
        Vectors.variance(all),
        Vectors.variance(Arrays.stream(all).map(x -> x * x).toArray()),
        effective < all.length ? effective : all.length);
  }

  @Override
  public Optional<Moments> moments(int variable) {
    return Optional.ofNullable(moments.get(variable));
  }
}
