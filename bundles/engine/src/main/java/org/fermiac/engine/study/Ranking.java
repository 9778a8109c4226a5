package org.fermiac.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.engine.Status;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.Standing;
import org.fermiac.engine.compare.Verdict;
import org.fermiac.engine.json.JsonObject;

/**
 * The samplers over all of a study's targets, best first by the median of their ratios to the best.
 *
 * @param verdict the wins in a sentence or two. Only those are backed by intervals.
 */
public record Ranking(String verdict, List<Entry> entries) {
  private static final int MOST_NAMED = 5;

  /** Quadrature can have no error at all, and an infinite ratio to it would read as a failure. */
  private static final double LEAST_LOSS = 1e-12;

  /**
   * One sampler.
   *
   * @param wins the targets on which it is the verdict's winner
   * @param troubled the targets on which a repeat failed or did not converge
   * @param ratios for each target that it ran on, in rising order, its error over the least error
   *     of any sampler or, with no known answer, the best ESS for each evaluation over its own. It
   *     is infinite if a repeat failed. These are a performance profile (Dolan and Moré 2002).
   */
  public record Entry(String label, int wins, int troubled, List<Double> ratios) {
    /** NaN if it ran on no target. */
    public double medianRatio() {
      int n = ratios.size();
      return n == 0 ? Double.NaN : Math.sqrt(ratios.get((n - 1) / 2) * ratios.get(n / 2));
    }

    JsonObject toJson() {
      return new JsonObject()
          .put("sampler", label)
          .put("targets", ratios.size())
          .put("wins", wins)
          .put("troubled", troubled)
          .put("medianRatio", medianRatio());
    }
  }

  /** Reads each target's comparison once, in order, and lets the caller see it too. */
  public static Ranking of(Study study, Consumer<Comparison> each) {
    Grid grid = study.grid();
    int[] wins = new int[grid.samplers().size()];
    int[] troubled = new int[wins.length];
    List<List<Double>> ratios =
        Stream.<List<Double>>generate(ArrayList::new).limit(wins.length).toList();
    int ties = 0;
    for (int target = 0; target < grid.targets().size(); target++) {
      Comparison comparison = study.comparison(target);
      each.accept(comparison);
      ties += comparison.verdict().outcome() == Verdict.Outcome.TIE ? 1 : 0;
      List<Standing> standings = comparison.standings();

      boolean byError = study.isRankedByError(target, comparison);
      double[] losses =
          standings.stream().mapToDouble(standing -> loss(standing, byError)).toArray();
      double least = Arrays.stream(losses).min().orElse(Double.NaN);
      for (int i = 0; i < losses.length; i++) {
        Standing standing = standings.get(i);
        int sampler = study.cells(target).get(i).sampler();
        if (standing.repeats() > 0) {
          ratios
              .get(sampler)
              .add(
                  losses[i] == Double.POSITIVE_INFINITY
                      ? losses[i]
                      : losses[i] == least ? 1 : losses[i] / least);
          wins[sampler] +=
              comparison.verdict().winner().equals(Optional.of(standing.label())) ? 1 : 0;
          troubled[sampler] += standing.failedRepeats() + standing.unconvergedRepeats() > 0 ? 1 : 0;
        }
      }
    }
    List<Entry> entries =
        IntStream.range(0, wins.length)
            .mapToObj(
                i ->
                    new Entry(
                        grid.samplers().get(i).label(),
                        wins[i],
                        troubled[i],
                        ratios.get(i).stream().sorted().toList()))
            .sorted(Comparator.comparingDouble(Entry::medianRatio))
            .toList();
    boolean anyContest = IntStream.range(0, grid.targets().size()).anyMatch(study::isAtEqualCost);
    return new Ranking(
        anyContest
            ? verdict(entries, ties, grid.targets().size(), study.status())
            : "The samplers do not share a budget, so this study names no winners.",
        entries);
  }

  private static double loss(Standing standing, boolean byError) {
    double loss =
        byError
            ? standing.error().value()
            : standing.isApproximate() ? Double.NaN : 1 / standing.essPerEvaluation().value();
    return standing.failedRepeats() > 0 || Double.isNaN(loss)
        ? Double.POSITIVE_INFINITY
        : Math.max(loss, LEAST_LOSS);
  }

  private static String verdict(List<Entry> entries, int ties, int targets, Status status) {
    List<Entry> winners =
        entries.stream()
            .filter(entry -> entry.wins() > 0)
            .sorted(Comparator.comparingInt(Entry::wins).reversed())
            .toList();
    List<String> parts =
        new ArrayList<>(
            winners.stream()
                .limit(MOST_NAMED)
                .map(entry -> entry.label() + " wins on " + entry.wins())
                .toList());
    if (winners.size() > MOST_NAMED) {
      parts.add("others win on " + winners.stream().skip(MOST_NAMED).mapToInt(Entry::wins).sum());
    }
    if (ties > 0) {
      parts.add("the best are tied on " + ties);
    }
    int open = targets - ties - winners.stream().mapToInt(Entry::wins).sum();
    if (open > 0) {
      parts.add("no winner can be named on " + open);
    }
    return (status == Status.COMPLETE ? "" : "The study has not finished. ")
        + "Of "
        + targets
        + (targets == 1 ? " target, " : " targets, ")
        + String.join("; ", parts)
        + ".";
  }
}
