package org.fermiac.stan.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermiac.core.Names;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Resolves calls: to the user's functions first, then to built-in ones, then to the library. */
public final class Functions {
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(inv_)?fft2?|to_complex|get_(real|imag)|complex_schur.*|eigen(values|vectors|decompose)|conj|polar|arg|norm|proj"
              + "|dae(_tol)?|wiener_lc?cdf.*|.*laplace_.*|hypergeometric_.F.|bessel_second_kind|integrate_1d_.*|.*_(constrain|unconstrain)");
  private static final List<String> REGRESSIONS =
      List.of(
          "normal_id_glm_lpdf",
          "bernoulli_logit_glm_lpmf",
          "bernoulli_logit_glm_rng",
          "binomial_logit_glm_lpmf",
          "poisson_log_glm_lpmf",
          "neg_binomial_2_log_glm_lpmf",
          "ordered_logistic_glm_lpmf");
  private static final Map<String, String> OLD_SUFFIXES =
      Map.of("_cdf_log", "_lcdf", "_ccdf_log", "_lccdf", "_lupdf", "_lpdf", "_lupmf", "_lpmf");

  private final Signatures builtIn;
  private final Library library = new Library();
  private final Map<String, List<Definition>> user = new HashMap<>();

  public Functions(Signatures builtIn) {
    this.builtIn = builtIn;
  }

  /** The names that programs may call. */
  public static Set<String> publicNames(Signatures builtIn) {
    Set<String> names = new TreeSet<>(builtIn.names());
    names.addAll(Library.names());
    names.addAll(REGRESSIONS);
    for (String name : Library.names()) {
      if (name.endsWith("_lcdf")) {
        names.add(name.replace("_lcdf", "_cdf"));
      }
    }
    names.removeIf(name -> name.endsWith("_") || !Character.isLetter(name.charAt(0)));
    return names;
  }

  void define(Definition definition) {
    List<Definition> overloads =
        user.computeIfAbsent(definition.name(), unused -> new ArrayList<>());
    if (overloads.stream()
        .anyMatch(other -> other.parameterTypes().equals(definition.parameterTypes()))) {
      throw definition
          .syntax
          .at()
          .error(definition.name() + " is already defined for these types of argument.");
    }
    overloads.add(definition);
  }

  List<Definition> userOverloads(String name) {
    return user.getOrDefault(name, List.of());
  }

  /** The library's function of this name for such arguments, which must exist. */
  public Definition fromLibrary(String name, List<Type> arguments) {
    return checked(requireNonNull(Definition.nearest(library.overloads(name), arguments), name));
  }

  private Definition checked(Definition definition) {
    if (definition.inLibrary && definition.body == null) {
      StatementChecker.checkBody(definition, this);
    }
    return definition;
  }

  /** Checks every function of the library, not just those that are called, and counts them. */
  public int checkLibrary() {
    return Library.names().stream()
        .flatMap(name -> library.overloads(name).stream())
        .map(this::checked)
        .toList()
        .size();
  }

  Typed.Call resolve(String name, List<Typed> arguments, Position at, boolean fromLibrary) {
    Typed.Call call = find(name, arguments, at, fromLibrary);
    if (call == null) {
      throw at.error(explain(name, List.of(name), Typed.types(arguments)));
    }
    return call;
  }

  /** The log density that a distribution statement names. */
  Typed.Call resolveDensity(String distribution, List<Typed> arguments, Position at) {
    List<String> names =
        List.of(distribution + "_lpdf", distribution + "_lpmf", distribution + "_log");
    for (String name : names) {
      // The old suffix must not turn poisson into poisson_log's own name.
      Typed.Call call = exact(name, arguments, at, false);
      if (call != null && !(name.endsWith("_log") && userOverloads(name).isEmpty())) {
        return call;
      }
    }
    if (names.stream().noneMatch(this::exists) && !UNSUPPORTED.matcher(distribution).matches()) {
      Set<String> known = new TreeSet<>();
      allNames().stream()
          .filter(name -> name.matches(".*_lp[dm]f"))
          .forEach(name -> known.add(name.substring(0, name.length() - 5)));
      throw at.error(
          "There is no distribution named "
              + distribution
              + ". "
              + Names.suggestion(distribution, known));
    }
    throw at.error(explain(distribution, names, Typed.types(arguments)));
  }

  Typed.@Nullable Call find(String name, List<Typed> arguments, Position at, boolean fromLibrary) {
    for (String spelling : spellings(name)) {
      Typed.Call call = exact(spelling, arguments, at, fromLibrary);
      if (call != null) {
        boolean wantsProbability = name.endsWith("_cdf") && !spelling.equals(name);
        return wantsProbability ? builtIn.resolve("exp", List.of(call), at) : call;
      }
    }
    return null;
  }

  /** The name itself, then the current names of what it may stand for. */
  private static List<String> spellings(String name) {
    for (Map.Entry<String, String> suffix : OLD_SUFFIXES.entrySet()) {
      if (name.endsWith(suffix.getKey())) {
        return List.of(
            name, name.substring(0, name.length() - suffix.getKey().length()) + suffix.getValue());
      }
    }
    String stem = name.substring(0, Math.max(0, name.length() - 4));
    return name.endsWith("_log")
        ? List.of(name, stem + "_lpdf", stem + "_lpmf")
        : name.endsWith("_cdf") ? List.of(name, stem + "_lcdf") : List.of(name);
  }

  private Typed.@Nullable Call exact(
      String name, List<Typed> arguments, Position at, boolean fromLibrary) {
    List<Type> types = Typed.types(arguments);
    Definition definition = fromLibrary ? null : Definition.nearest(userOverloads(name), types);
    if (definition == null && (fromLibrary || !name.endsWith("_"))) {
      Typed.Call call = builtIn.resolve(name, arguments, at);
      if (call != null) {
        return call;
      }
      definition = Definition.nearest(library.overloads(SignNames.function(name)), types);
    }
    if (definition == null && REGRESSIONS.contains(name)) {
      return regression(name, arguments, at);
    }
    return definition == null
        ? null
        : new Typed.Call(checked(definition), arguments, definition.resultFor(types), at);
  }

  /**
   * A generalised linear model is its distribution at a linear predictor; the passes do the fusing.
   */
  private Typed.@Nullable Call regression(String name, List<Typed> arguments, Position at) {
    int design = name.endsWith("_rng") ? 0 : name.startsWith("binomial") ? 2 : 1;
    int slopes = design + (name.startsWith("ordered") ? 1 : 2);
    Typed predictor =
        arguments.size() <= slopes
            ? null
            : builtIn.resolve("*", List.of(arguments.get(design), arguments.get(slopes)), at);
    if (predictor != null && slopes == design + 2) {
      predictor = builtIn.resolve("+", List.of(arguments.get(design + 1), predictor), at);
    }
    if (predictor == null) {
      return null;
    }
    List<Typed> plain = new ArrayList<>(arguments);
    plain.subList(design, slopes + 1).clear();
    plain.add(design, predictor);
    return exact(name.replaceFirst("(_id)?_glm", ""), plain, at, true);
  }

  private boolean exists(String name) {
    return allNames().contains(name);
  }

  private Set<String> allNames() {
    Set<String> names = publicNames(builtIn);
    names.addAll(user.keySet());
    return names;
  }

  private String explain(String name, List<String> candidates, List<Type> types) {
    List<String> spellings =
        candidates.stream().flatMap(candidate -> spellings(candidate).stream()).toList();
    if (!Character.isLetter(name.charAt(0))) {
      return SignNames.explain(name, types);
    } else if (spellings.stream().noneMatch(this::exists)) {
      return UNSUPPORTED.matcher(name).matches()
          ? name + " is not supported."
          : "The function "
              + name
              + " is not defined, or not supported. "
              + Names.nearest(name, allNames())
                  .map(near -> "Did you mean \"" + near + "\"?")
                  .orElse("Define it in the functions block.");
    }
    List<String> accepted =
        spellings.stream()
            .flatMap(
                spelling ->
                    Stream.concat(
                        userOverloads(spelling).stream(), library.overloads(spelling).stream()))
            .map(overload -> Type.describe(overload.parameterTypes()))
            .limit(4)
            .toList();
    return name
        + " does not take arguments of type "
        + Type.describe(types)
        + "."
        + (accepted.isEmpty()
            ? ""
            : " Its basic forms take " + String.join(" or ", accepted) + ".");
  }
}
