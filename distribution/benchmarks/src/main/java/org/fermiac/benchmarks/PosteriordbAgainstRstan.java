package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.fermiac.core.InputException;

/** The speed of Stan programs in Fermiac and in rstan, from one gradient to a whole analysis. */
final class PosteriordbAgainstRstan implements Benchmark {
  private static final List<String> POSTERIORS =
      List.of(
          "kidiq-kidscore_momhsiq",
          "sblrc-blr",
          "wells_data-wells_dist100ars_model",
          "eight_schools-eight_schools_noncentered",
          "radon_mn-radon_variable_intercept_noncentered",
          "GLM_Poisson_Data-GLM_Poisson_model",
          "low_dim_gauss_mix-low_dim_gauss_mix",
          "arK-arK",
          "garch-garch11",
          "hmm_example-hmm_example",
          "gp_pois_regr-gp_pois_regr",
          "hudson_lynx_hare-lotka_volterra");

  @Override
  public String name() {
    return "rstan";
  }

  @Override
  public String usage() {
    return "POSTERIORDB [--rounds N] [--cache DIR] [--fermiac SCRIPT] [POSTERIOR...]"
        + " - gradients, ESS a second and time to a summary, against rstan";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
    Map<String, String> options =
        new HashMap<>(
            Map.of("--rounds", "3", "--cache", scratch.toString(), "--fermiac", "fermiac"));
    List<String> words = new ArrayList<>();
    for (Iterator<String> each = arguments.iterator(); each.hasNext(); ) {
      String word = each.next();
      if (options.containsKey(word) && each.hasNext()) {
        options.put(word, each.next());
      } else {
        words.add(word);
      }
    }
    String count = options.getOrDefault("--rounds", "");
    if (words.isEmpty() || !count.matches("[1-9][0-9]{0,3}")) {
      throw new InputException("Usage: " + name() + " " + usage());
    }
    List<Posterior> posteriors = new ArrayList<>();
    for (String name : words.size() > 1 ? words.subList(1, words.size()) : POSTERIORS) {
      posteriors.add(Posterior.of(Path.of(words.get(0)), name, scratch));
    }
    Path cache =
        Files.createDirectories(Path.of(options.getOrDefault("--cache", "")).toAbsolutePath());
    Path fermiac = ProductCommand.fermiac(List.of(options.getOrDefault("--fermiac", "")), scratch);
    Rounds acrossModels = new Rounds();
    for (Posterior posterior : posteriors) {
      Rstan rstan = Rstan.compile(posterior, cache, scratch);
      RstanContest contest = new RstanContest(fermiac, rstan, scratch);
      for (int seed = 1; seed <= Integer.parseInt(count); seed++) {
        contest.round(seed);
      }
      contest.print();
      contest.medianRatios().forEach(acrossModels::add);
    }
    System.out.println("Fermiac's speed over rstan's, across the models");
    acrossModels.printWithGeometricMeans();
  }
}
