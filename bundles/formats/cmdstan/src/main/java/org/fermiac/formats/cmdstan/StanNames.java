package org.fermiac.formats.cmdstan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fermiac.core.Variable;
import org.fermiac.draws.TableImport;
import org.fermiac.draws.VariableArray;

/**
 * The columns for a run's variables. Stan writes {@code b[1,2]} as {@code b.1.2}, keeps an array
 * together with its first index fastest, and allows only identifiers. Any other name is replaced,
 * and a comment records it.
 */
final class StanNames {
  private static final Pattern INDEXED = Pattern.compile("([^.]+)((?:\\.\\d++)++)");
  private static final Pattern RENAMED =
      Pattern.compile("# Column (\\w++) stands for ([\\w.*+%-]++)");

  final List<String> columns = new ArrayList<>();
  final List<Integer> variables = new ArrayList<>();

  /** The original of each name that had to change. */
  final Map<String, String> renamed = new LinkedHashMap<>();

  StanNames(List<Variable> all) {
    List<VariableArray> arrays = VariableArray.group(all);
    Set<String> taken =
        arrays.stream().map(VariableArray::name).collect(Collectors.toCollection(HashSet::new));
    for (VariableArray array : arrays) {
      String name = identifier(array.name());
      if (!name.equals(array.name())) {
        String stem = name;
        for (int copy = 2; !taken.add(name); copy++) {
          name = stem + "_" + copy;
        }
        renamed.put(name, array.name());
      }
      for (int i = 0; i < array.variables().size(); i++) {
        columns.add(
            array.indices(i).stream()
                .map(index -> "." + index)
                .collect(Collectors.joining("", name, "")));
        variables.add(array.variables().get(i));
      }
    }
  }

  /** The names are percent-encoded, as other readers take any comment with "=" for a setting. */
  String comments() {
    return renamed.entrySet().stream()
        .map(
            name ->
                "# Column "
                    + name.getKey()
                    + " stands for "
                    + URLEncoder.encode(name.getValue(), UTF_8)
                    + "\n")
        .collect(Collectors.joining());
  }

  private static String identifier(String name) {
    if (name.matches("[A-Za-z]\\w*") && !name.endsWith("__") && !TableImport.isIndexName(name)) {
      return name;
    }
    String plain = name.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
    return plain.matches("[A-Za-z].*") && !TableImport.isIndexName(plain) ? plain : "v" + plain;
  }

  /** Turns columns back into the names of variables. */
  static final class Restorer {
    private final Map<String, String> originals = new HashMap<>();

    void comment(String text) {
      Matcher renamed = RENAMED.matcher(text);
      if (renamed.matches() && !renamed.group(2).replaceAll("%\\p{XDigit}{2}", "").contains("%")) {
        originals.put(renamed.group(1), URLDecoder.decode(renamed.group(2), UTF_8));
      }
    }

    String restore(String column) {
      Matcher indexed = INDEXED.matcher(column);
      if (!indexed.matches()) {
        return originals.getOrDefault(column, column);
      }
      String base = originals.getOrDefault(indexed.group(1), indexed.group(1));
      return base + "[" + indexed.group(2).substring(1).replace('.', ',') + "]";
    }
  }
}
