package org.fermiac.formats.cmdstan;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.draws.Dialect;

/** What the comments of one file from CmdStan or RStan say about its rows. */
final class StanComments implements Dialect {
  private static final Pattern SETTING = Pattern.compile("#\\s*+(\\w++)\\s*+=\\s*+([^\\s,;(]*+)");
  private static final Pattern ADAPTED = Pattern.compile("#\\s*+Adaptation terminated");

  private final Map<String, String> settings = new HashMap<>();
  private final StanNames.Restorer names = new StanNames.Restorer();
  private long rowsBeforeAdaptationEnded = -1;
  private boolean timed;

  @Override
  public void comment(String text, long rowsAbove) {
    Matcher setting = SETTING.matcher(text);
    if (setting.lookingAt()) {
      settings.putIfAbsent(setting.group(1), setting.group(2).toLowerCase(Locale.ROOT));
    } else if (ADAPTED.matcher(text).lookingAt() && rowsBeforeAdaptationEnded < 0) {
      rowsBeforeAdaptationEnded = rowsAbove;
    } else {
      timed |= text.contains("Elapsed Time");
      names.comment(text);
    }
  }

  /** Stan numbers no rows, and a program may call a variable anything that does not end in __. */
  @Override
  public boolean mayBeIndex(String column) {
    return !settings.containsKey("stan_version_major")
        || column.startsWith(".")
        || column.endsWith("__");
  }

  @Override
  public String variableName(String column) {
    return names.restore(column);
  }

  @Override
  public OutputKind kind() {
    return switch (method()) {
      case "variational", "pathfinder", "laplace" -> OutputKind.APPROXIMATION;
      case "optimize" -> OutputKind.POINT_ESTIMATE;
      default -> OutputKind.MARKOV_CHAIN;
    };
  }

  @Override
  public long leadingRows() {
    if (method().equals("variational")) {
      return 1;
    }
    // The mark is surer than the settings, which still stand when someone has cut warm-up out.
    if (rowsBeforeAdaptationEnded >= 0) {
      return rowsBeforeAdaptationEnded;
    }
    boolean saved = Set.of("1", "true").contains(settings.getOrDefault("save_warmup", "0"));
    boolean warmsUp = method().equals("sample") && !"fixed_param".equals(settings.get("algorithm"));
    return saved && warmsUp ? thinned(warmup()) : 0;
  }

  @Override
  public boolean stopsShort(long rows) {
    long iterations = count("num_samples", count("iter", 0) - warmup());
    return method().equals("sample") && !timed && rows - leadingRows() < thinned(iterations);
  }

  @Override
  public OptionalInt treeDepthLimit() {
    int limit = count("max_depth", count("max_treedepth", 0));
    return limit > 0 ? OptionalInt.of(limit) : OptionalInt.empty();
  }

  @Override
  public List<Finding> findings(String source) {
    if (leadingRows() == 0) {
      return List.of();
    }
    return List.of(
        Finding.info(
            method().equals("variational")
                ? source
                    + ": the first row is the approximation's mean, not a draw, and was left out."
                : source + ": saved warm-up was left out (" + leadingRows() + " rows)."));
  }

  private String method() {
    return settings.getOrDefault(
        "method", settings.containsKey("output_samples") ? "variational" : "sample");
  }

  private int warmup() {
    return count("num_warmup", count("warmup", 0));
  }

  /** Stan keeps the first iteration of each phase, so it rounds up. */
  private long thinned(long iterations) {
    int thin = Math.max(1, count("thin", 1));
    return (iterations + thin - 1) / thin;
  }

  private int count(String setting, int fallback) {
    String text = settings.getOrDefault(setting, "");
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : fallback;
  }
}
