package org.fermiac.draws;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;

/**
 * Columns whose presence says that a table's rows are not those of a Markov chain. They hold 1 in
 * every row, so that the table stays plain numbers, which a comment would not leave it.
 */
public final class KindColumns {
  private static final Map<OutputKind, String> KINDS =
      Map.of(
          OutputKind.INDEPENDENT, "independent__",
          OutputKind.APPROXIMATION, "approximation__",
          OutputKind.POINT_ESTIMATE, "optimiser__");
  private static final Map<Trait, String> TRAITS =
      Map.of(Trait.DETERMINISTIC, "quadrature__", Trait.PLAIN_WEIGHTS, "plain_weights__");

  private KindColumns() {}

  /** The columns that a table of this run needs in order to be summarised as the run is. */
  public static List<String> of(Run run) {
    return Stream.concat(
            Stream.ofNullable(KINDS.get(run.kind())),
            run.traits().stream().sorted().flatMap(trait -> Stream.ofNullable(TRAITS.get(trait))))
        .toList();
  }

  static boolean contains(String column) {
    return KINDS.containsValue(column) || TRAITS.containsValue(column);
  }

  static Optional<OutputKind> kind(List<String> columns) {
    return marked(KINDS, columns).findFirst();
  }

  static Set<Trait> traits(List<String> columns) {
    return marked(TRAITS, columns).collect(Collectors.toSet());
  }

  private static <T extends Enum<T>> Stream<T> marked(Map<T, String> marks, List<String> columns) {
    return marks.keySet().stream().filter(key -> columns.contains(marks.get(key))).sorted();
  }
}
