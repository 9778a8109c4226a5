package org.fermiac.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fermiac.tables.Numbers;
import org.fermiac.tables.TableReader;

/** Follows the rows of one file, saying which chain each is in and whether they come in order. */
final class RowPlacer {
  static final int MOST_CHAINS = 10_000;

  /** A counter that starts again after fewer rows than this is not taken to start a chain. */
  private static final int SHORTEST_STACKED_CHAIN = 4;

  private final IndexColumns index;
  private final boolean log;
  private final boolean mayStack;
  private final Map<String, Progress> chains = new LinkedHashMap<>();
  private final Map<String, Integer> walkers = new HashMap<>();
  private String label = "";
  private double counter;
  private int walker;
  private long disorderLine;

  private static final class Progress {
    double first;
    double last;
    int lastWalker;
    long rows;
    long[] rowsByWalker = {};
  }

  /**
   * In a plain table, a counter that starts again marks the next chain. A log holds one chain, and
   * its counter may be rounded so that neighbours are equal.
   */
  RowPlacer(IndexColumns index, boolean log) {
    this.index = index;
    this.log = log;
    mayStack = !log && index.chain() < 0 && index.walker() < 0 && !index.counters().isEmpty();
  }

  void place(TableReader row) {
    if (index.walker() >= 0) {
      walker = walkers.computeIfAbsent(label(row, index.walker()), name -> walkers.size());
    }
    if (index.chain() >= 0) {
      label = label(row, index.chain());
    }
    if (!index.counters().isEmpty()) {
      counter = row.number(index.counters().get(0));
    }
    Progress chain = chains.computeIfAbsent(label, name -> new Progress());
    if (mayStack
        && disorderLine == 0
        && chain.rows >= SHORTEST_STACKED_CHAIN
        && counter == chain.first) {
      label = Integer.toString(chains.size());
      chain = chains.computeIfAbsent(label, name -> new Progress());
    }
    if (chains.size() > MOST_CHAINS) {
      throw row.error(
          index.chain() < 0 ? index.counters().get(0) : index.chain(),
          "there are more than " + MOST_CHAINS + " chains. If this is a variable, rename it.");
    }
    if (walker >= chain.rowsByWalker.length) {
      chain.rowsByWalker = Arrays.copyOf(chain.rowsByWalker, 2 * walker + 1);
    }
    chain.rowsByWalker[walker]++;
    if (index.counters().isEmpty()) {
      counter = (double) chain.rowsByWalker[walker];
    }
    boolean follows =
        counter > chain.last || (counter == chain.last && (log || walker > chain.lastWalker));
    if (chain.rows == 0) {
      chain.first = counter;
    } else if (!follows && disorderLine == 0) {
      disorderLine = row.line();
    }
    chain.last = counter;
    chain.lastWalker = walker;
    chain.rows++;
  }

  /** The current row's chain. */
  String label() {
    return label;
  }

  double counter() {
    return counter;
  }

  int walker() {
    return walker;
  }

  /** The chains seen so far: by number if they are numbered, and otherwise as they came. */
  List<String> labels() {
    List<String> labels = new ArrayList<>(chains.keySet());
    if (labels.stream().allMatch(name -> Numbers.parse(name).isPresent())) {
      labels.sort(Comparator.comparingDouble(name -> Numbers.parse(name).orElseThrow()));
    }
    return labels;
  }

  int walkers() {
    return Math.max(1, walkers.size());
  }

  /**
   * Whether each walker of a chain has a row in every step, bar the later ones in its last step.
   */
  boolean hasWalkersInStep() {
    int count = walkers();
    return chains.values().stream()
        .allMatch(
            chain -> {
              long[] rows = Arrays.copyOf(chain.rowsByWalker, count);
              return IntStream.range(0, count)
                  .allMatch(w -> rows[w] == (chain.rows + count - 1 - w) / count);
            });
  }

  boolean endsMidStep() {
    return chains.values().stream().anyMatch(chain -> chain.rows % walkers() != 0);
  }

  boolean foundStackedChains() {
    return mayStack && chains.size() > 1;
  }

  /** The first line whose counter does not follow its chain's last, or 0. */
  long disorderLine() {
    return disorderLine;
  }

  private static String label(TableReader row, int column) {
    if (row.isText(column)) {
      return row.text(column);
    }
    double number = row.number(column);
    if (number != Math.rint(number)) {
      throw row.error(
          column, "a whole number or a name is needed here. If this is a variable, rename it.");
    }
    return Numbers.format(number);
  }
}
