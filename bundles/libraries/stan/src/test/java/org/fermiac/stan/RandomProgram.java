package org.fermiac.stan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a random, valid program. Its loops are long enough for every pass to apply, and what it
 * assigns is squashed, so that the density stays smooth and moderate.
 */
final class RandomProgram {
  static final int ROWS = 40;

  private final SplittableRandom random;
  private final List<String> rows = new ArrayList<>();
  private final List<String> corners = new ArrayList<>();
  private final List<String> scalars = new ArrayList<>(List.of("a", "b"));
  private final List<String> longs = new ArrayList<>(List.of("u", "v"));
  private int names;

  RandomProgram(long seed) {
    random = new SplittableRandom(seed);
  }

  static String data() {
    SplittableRandom random = new SplittableRandom(0);
    return "{\"y\": "
        + Arrays.toString(random.doubles(ROWS, -1, 1).toArray())
        + ", \"group\": "
        + Arrays.toString(random.ints(ROWS, 1, 4).toArray())
        + ", \"hit\": "
        + Arrays.toString(random.ints(ROWS, 0, 2).toArray())
        + ", \"x\": "
        + Stream.generate(() -> Arrays.toString(random.doubles(10, -0.5, 0.5).toArray()))
            .limit(ROWS)
            .toList()
        + "}";
  }

  String text() {
    return """
        functions {
          real clip(real x) { if (x > 0.3) return 0.3 + log1p(x - 0.3); return x; }
          real first_above(vector x, real level) { for (e in x) { if (e > level) return e; } return level; }
          vector fold(vector x, int n) { return n == 0 ? x : sin(fold(reverse(x), n - 1)) * x[1]; }
          void nudge_lp(real x) { target += -square(x) / 7; }
          tuple(real, vector) split(vector x) { return (x[1], x[2:]); }
        }
        data { vector[40] y; array[40] int group; array[40] int hit; matrix[40, 10] x; }
        parameters { real mu; real<lower=0> scale; vector[3] effect; vector[10] slope; simplex[3] share; }
        model {
          real a = mu; real b = 0.5; vector[3] s = effect; matrix[3, 3] m = effect * share';
          vector[40] u = y * mu; vector[40] v = x * slope;
        """
        + statements(2, 3 + random.nextInt(5))
        + (random.nextBoolean() ? "target += " + scalar(2) + ";" : "")
        + "\n}\n";
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  /**
   * Fills the holes of a template: S scalar, L long vector, V short vector, M matrix, I and K
   * indices.
   */
  private String fill(String template, int depth) {
    return Pattern.compile("\\b[SLVMIK]\\b")
        .matcher(template)
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(
                    switch (hole.group()) {
                      case "S" -> scalar(depth);
                      case "L" -> longVector(depth);
                      case "V" -> shortVector(depth);
                      case "M" -> matrix(depth);
                      case "I" ->
                          rows.isEmpty()
                              ? pick("1", "17", "40")
                              : pick(
                                  pick(rows),
                                  pick(rows),
                                  "max(1, " + pick(rows) + " - 1)",
                                  "41 - " + pick(rows));
                      default ->
                          random.nextBoolean() && !corners.isEmpty()
                              ? pick(corners)
                              : fill(pick("1", "2", "3", "group[I]"), 0);
                    }));
  }

  private String scalar(int depth) {
    if (depth <= 0) {
      return fill(
          pick(
              "mu",
              "scale",
              pick(scalars),
              pick(scalars),
              "y[I]",
              "y[I]",
              "effect[K]",
              "s[K]",
              "m[K, K]",
              pick(longs) + "[I]",
              "0.7",
              "hit[I]"),
          0);
    }
    return fill(
        pick(
            "(S + S)",
            "(S - S)",
            "(S * S)",
            "(S * S)",
            "(S / (2 + square(S)))",
            "exp(sin(S))",
            "log(1.5 + cos(S))",
            "log1p_exp(S)",
            "inv_logit(S)",
            "log_sum_exp(S, S)",
            "clip(S)",
            "mean(L)",
            "dot_product(V, V)",
            "log_sum_exp(V)",
            "(S > 0.123 ? S : S)",
            "first_above(V, 0.21)",
            "log_determinant(add_diag(tcrossprod(M), 1))",
            "split(V).1",
            "sum(tail(L, K))",
            "S",
            "S"),
        depth - 1);
  }

  private String longVector(int depth) {
    return depth <= 0
        ? pick("y", pick(longs), pick(longs), "effect[group]", "s[group]")
        : fill(
            pick(
                "(L + L)",
                "(L .* L)",
                "(S * L)",
                "(S - L)",
                "tanh(L)",
                "exp(sin(L))",
                "(x * slope)",
                "(x[:, 2:4] * V)",
                "reverse(L)",
                "(cumulative_sum(L) / 9)",
                "rep_vector(S, 40)",
                "L"),
            depth - 1);
  }

  private String shortVector(int depth) {
    return depth <= 0
        ? fill(pick("s", "effect", "share", "m[:, K]", "m[K]'", "u[3:5]", "s[{2, 2, 1}]"), 0)
        : fill(
            pick(
                "(V + V)",
                "(S * V)",
                "(M * V)",
                "softmax(V)",
                "[S, S, S]'",
                "fold(V, 2)",
                "(add_diag(crossprod(M), 1) \\ V)",
                "(x[:, :3]' * L / 9)",
                "append_row(split(V).2, S)",
                "V"),
            depth - 1);
  }

  private String matrix(int depth) {
    return depth <= 0
        ? pick("m", "m'", "x[1:3, 4:6]")
        : fill(
            pick(
                "(M * M)",
                "(V * V')",
                "cholesky_decompose(add_diag(tcrossprod(M), 1))",
                "diag_pre_multiply(V, M)",
                "M"),
            depth - 1);
  }

  private String statements(int depth, int count) {
    int scalarCount = scalars.size();
    int longCount = longs.size();
    String text =
        Stream.generate(() -> statement(depth)).limit(count).collect(Collectors.joining("\n"));
    scalars.subList(scalarCount, scalars.size()).clear();
    longs.subList(longCount, longs.size()).clear();
    return text + "\n";
  }

  private String statement(int depth) {
    String name = "t" + names++;
    switch (random.nextInt(depth > 0 ? 12 : 7)) {
      case 0, 1 -> {
        return fill(
            pick(
                pick(scalars) + " = tanh(S);",
                "s[K] = sin(S);",
                pick(longs) + "[I] = sin(S);",
                pick(longs) + "[I] += sin(S) / 9;",
                "m[K, K] = sin(S);",
                "a += sin(S) / 9;"),
            2);
      }
      case 2 -> {
        return fill(
            pick(
                pick(longs) + " = sin(L);",
                pick(longs) + " += sin(L) / 9;",
                "s = sin(V);",
                "m = sin(M);",
                "m[K] = sin(V)';",
                "s[2:3] = s[1:2];",
                "s[{3, 1, 3}] += sin(V) / 9;",
                "(a, s[2:]) = split(s);"),
            2);
      }
      case 3 -> {
        boolean vector = random.nextBoolean();
        String declaration =
            fill(vector ? "vector[40] " + name + " = L;" : "real " + name + " = S;", 1);
        (vector ? longs : scalars).add(name);
        return declaration;
      }
      case 4, 5, 6 -> {
        return fill(
            pick(
                "target += S;",
                "y ~ normal(L, scale);",
                "y[I] ~ normal(S, scale);",
                "hit ~ bernoulli_logit(L);",
                "hit[I] ~ poisson_log(sin(S));",
                "nudge_lp(S);",
                "V ~ student_t(3, S, scale);",
                "target += -sum(square(L)) / 2;",
                "group[I] ~ categorical_logit(V);",
                "target += sin(target()) / 99;"),
            1 + random.nextInt(2));
      }
      case 7, 8, 9 -> {
        boolean overRows = rows.isEmpty() && random.nextInt(4) > 0;
        List<String> indices = overRows ? rows : corners;
        String header =
            "for ("
                + name
                + " in "
                + (overRows ? pick("1:40", "1:40", "2:40") : fill(pick("1:3", "K:3", "1:K"), 0))
                + ") {\n";
        indices.add(name);
        String jump =
            random.nextInt(5) == 0
                ? fill("if (S > 0.456) " + pick("break;", "continue;") + "\n", 0)
                : "";
        String body = statements(depth - 1, 1 + random.nextInt(3));
        indices.remove(name);
        return header + jump + body + "}";
      }
      case 10 -> {
        return fill("if (" + pick("S > 0.234", "hit[I]", "S < 0.345 && y[I] > 0") + ") {\n", 0)
            + statements(depth - 1, 2)
            + "} else {\n"
            + statements(depth - 1, 1)
            + "}";
      }
      default -> {
        return fill(
                "{ real "
                    + name
                    + " = 2.1 + sin(S);\nwhile ("
                    + name
                    + " > 1) {\n"
                    + name
                    + " *= 0.6;\na = sin(a + "
                    + name
                    + ");\n",
                0)
            + statements(depth - 1, 1)
            + "} }";
      }
    }
  }
}
