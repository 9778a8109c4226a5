package org.fermiac.stan.data;

import static java.util.Objects.requireNonNull;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.core.InputException;

/** Arrays as R holds them, with the first index fastest and no difference between 3 and c(3). */
record Arrayed(String source, Map<String, Array> arrays) implements Data {
  /** The sizes and the elements, among which a missing one is at the given place, if any. */
  record Array(List<Integer> sizes, DoubleBuffer values, int missing) {}

  @Override
  public Set<String> names() {
    return arrays.keySet();
  }

  /** R drops dimensions of size one at will. */
  private static List<Integer> withoutOnes(List<Integer> sizes) {
    return sizes.stream().filter(size -> size != 1).toList();
  }

  @Override
  public double[] read(Wanted wanted) {
    Array array = requireNonNull(arrays.get(wanted.variable()));
    int count = wanted.count();
    if (!wanted.path().isEmpty()) {
      throw new InputException(
          source + ": " + wanted.variable() + " is a tuple, which only JSON data can hold.");
    } else if (!withoutOnes(array.sizes).equals(withoutOnes(wanted.sizes()))
        && count + array.values.limit() > 0) {
      throw new InputException(
          source
              + ": "
              + wanted.variable()
              + " is "
              + Wanted.describe(array.sizes)
              + ", but is declared "
              + (wanted.sizes().isEmpty() ? "as " : "")
              + Wanted.describe(wanted.sizes())
              + ".");
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      int place = 0;
      for (int k = 0, rest = i; k < wanted.sizes().size(); rest /= wanted.sizes().get(k), k++) {
        place = place * wanted.sizes().get(k) + rest % wanted.sizes().get(k);
      }
      if (i == array.missing) {
        throw new InputException(
            source
                + ": "
                + wanted.nameAt(place)
                + " is NA or text. Stan data has no missing values: leave the case out, or model it.");
      }
      values[place] = array.values.get(i);
    }
    return values;
  }
}
