package org.fermiac.targets.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fermiac.core.InputException;
import org.fermiac.core.Variable;
import org.fermiac.graphical.Node;
import org.fermiac.tables.Numbers;

/**
 * Reads the Bayesian Interchange Format: version 0.15, with its quoted names and optional commas,
 * and the plainer dialect that bnlearn and pgmpy write. Blocks may come in any order.
 */
final class BifReader {
  private final BifTokens tokens;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Map<String, ProbabilityBlock> blocks = new LinkedHashMap<>();

  private BifReader(BifTokens tokens) {
    this.tokens = tokens;
  }

  /**
   * The nodes, in the order in which their variables are declared.
   *
   * @throws InputException naming the source and the line, if the text is not a whole network
   */
  static List<Node> read(String text, String source) {
    if (text.stripLeading().startsWith("<")) {
      throw new InputException(source + " is XML. Save the network as plain BIF, not XMLBIF.");
    }
    BifReader reader = new BifReader(new BifTokens(text, source));
    reader.blocks();
    if (reader.variables.isEmpty()) {
      throw new InputException(source + " declares no variables, so it is not a network.");
    }
    return reader.nodes();
  }

  private void blocks() {
    while (!tokens.atEnd()) {
      int line = tokens.line();
      if (tokens.accept("network")) {
        network();
      } else if (tokens.accept("variable")) {
        variable(line);
      } else if (tokens.accept("probability")) {
        probability(line);
      } else if (!tokens.accept(";")) {
        throw tokens.unexpected("\"network\", \"variable\" or \"probability\"");
      }
    }
  }

  private void network() {
    words();
    tokens.expect("{");
    skipProperties();
    tokens.expect("}");
  }

  private void variable(int line) {
    String name = tokens.word("the variable's name");
    tokens.expect("{");
    skipProperties();
    tokens.expect("type");
    tokens.expect("discrete");
    tokens.expect("[");
    String count = tokens.word("the number of states");
    tokens.expect("]");
    tokens.expect("{");
    List<List<String>> items = items();
    tokens.expect("}");
    tokens.accept(";");
    skipProperties();
    tokens.expect("}");
    int declared = (int) Numbers.parse(count).orElse(-1);
    List<String> states = names(items, declared);
    if (states.size() != declared || states.isEmpty()) {
      throw tokens.error(
          line,
          name + " is said to have " + count + " states, but " + states.size() + " are listed.");
    }
    Set<String> seen = new HashSet<>();
    for (String state : states) {
      if (!seen.add(state)) {
        throw tokens.error(line, name + " lists the state \"" + state + "\" twice.");
      }
    }
    if (variables.put(name, Variable.finite(name, states)) != null) {
      throw tokens.error(line, "the variable " + name + " is declared twice.");
    }
    lines.put(name, line);
  }

  private void probability(int line) {
    tokens.expect("(");
    String child = tokens.word("a variable's name");
    if (!tokens.accept("|")) {
      tokens.accept(",");
    }
    List<String> parents = words();
    tokens.expect(")");
    tokens.expect("{");
    ProbabilityBlock block = new ProbabilityBlock(child, parents, tokens, line);
    skipProperties();
    while (!tokens.accept("}")) {
      int at = tokens.line();
      if (tokens.accept("(")) {
        List<String> states = names(items(), parents.size());
        tokens.expect(")");
        block.addRow(at, states, numbers());
      } else if (tokens.accept("table")) {
        block.addTable(at, numbers());
      } else if (tokens.accept("default")) {
        block.addDefault(at, numbers());
      } else {
        throw tokens.unexpected("\"table\", \"default\", a row in brackets or \"}\"");
      }
      skipProperties();
    }
    if (blocks.put(child, block) != null) {
      throw tokens.error(line, "the probabilities of " + child + " are given twice.");
    }
  }

  private void skipProperties() {
    boolean more = true;
    while (more) {
      more = tokens.acceptProperty();
    }
  }

  /** The words up to the next mark, in the groups that commas make. */
  private List<List<String>> items() {
    List<List<String>> items = new ArrayList<>();
    while (tokens.atWord()) {
      List<String> item = new ArrayList<>();
      while (tokens.atWord()) {
        item.add(tokens.word("a name"));
      }
      items.add(item);
      tokens.accept(",");
    }
    return items;
  }

  private List<String> words() {
    return items().stream().flatMap(List::stream).toList();
  }

  /**
   * A space separates names unless commas alone give the expected number, as in {very low, high}.
   */
  private static List<String> names(List<List<String>> items, int expected) {
    return items.size() == expected
        ? items.stream().map(item -> String.join(" ", item)).toList()
        : items.stream().flatMap(List::stream).toList();
  }

  private double[] numbers() {
    DoubleStream.Builder values = DoubleStream.builder();
    while (!tokens.accept(";")) {
      int line = tokens.line();
      String word = tokens.word("a probability or \";\"");
      values.add(
          Numbers.parse(word)
              .orElseThrow(() -> tokens.error(line, "\"" + word + "\" is not a number.")));
      tokens.accept(",");
    }
    return values.build().toArray();
  }

  private List<Node> nodes() {
    Map<String, Integer> positions = new HashMap<>();
    variables.keySet().forEach(name -> positions.put(name, positions.size()));
    Map<String, Node> nodes = new HashMap<>();
    // A default row can stand for a table far larger than the file.
    long room = Runtime.getRuntime().maxMemory() / 64;
    for (Map.Entry<String, ProbabilityBlock> entry : blocks.entrySet()) {
      ProbabilityBlock block = entry.getValue();
      double[] table = block.table(variables, room);
      room -= table.length;
      int[] parents =
          block.parents().stream().mapToInt(p -> positions.getOrDefault(p, -1)).toArray();
      nodes.put(
          entry.getKey(), new Node(block.declared(entry.getKey(), variables), parents, table));
    }
    List<Node> ordered = new ArrayList<>();
    for (String name : variables.keySet()) {
      Node node = nodes.get(name);
      if (node == null) {
        throw tokens.error(
            lines.getOrDefault(name, 1),
            name + " has no probabilities. Add a probability block for it.");
      }
      ordered.add(node);
    }
    return ordered;
  }
}
