package org.fermiac.targets.regression;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.tables.DataColumn;
import org.fermiac.tables.Numbers;
import org.osgi.service.component.annotations.Component;

/** Logistic regression of one column of a data file on the others. */
@Component
@ServiceProvider(Target.class)
public final class LogisticRegression implements Target {
  private static final Set<String> YES = Set.of("yes", "y", "true", "t");
  private static final Set<String> NO = Set.of("no", "n", "false", "f");
  private static final Setting<Double> PRIOR_SD =
      Setting.real("prior-sd", "The standard deviation of each coefficient's normal prior.")
          .atLeast(1e-100)
          .atMost(1e100)
          .orElse(10.0);
  private static final Setting<Path> PREDICT =
      Setting.file("predict", "New rows, whose probabilities become p[1], p[2] and so on.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "logistic-regression",
            "Logistic regression",
            "Explains a column of 0/1, yes/no or true/false by the other columns of a table.")
        .withSettings(
            RegressionSettings.OUTCOME,
            RegressionSettings.DATA,
            PRIOR_SD,
            PREDICT,
            RegressionSettings.MISSING,
            RegressionSettings.IGNORE,
            RegressionSettings.CATEGORICAL)
        .withRank(70);
  }

  @Override
  public Model open(Settings settings) {
    Design design =
        new Design(settings, name -> settings.isGiven(PREDICT) && name.matches("p\\[\\d+]"));
    int[] rows = design.rows().toArray();
    BitSet successes = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      successes.set(i, isSuccess(design.outcome(), rows[i]));
    }
    double[][] newRows =
        settings.find(PREDICT).map(design::encode).orElseGet(() -> new double[0][]);
    return new LogisticModel(design, successes, settings.get(PRIOR_SD), newRows);
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of("Which seeds germinate?", "Logistic regression on 200 simulated seeds.")
            .withSettings("outcome=germinated")
            .withFile(Setting.DATA, Objects.requireNonNull(getClass().getResource("seeds.csv")))
            .withSamplers("metropolis", "slice", "hmc", "nuts", "importance")
            .withTags(Example.WELCOME)
            .withRank(90));
  }

  private static boolean isSuccess(DataColumn outcome, int row) {
    String word = outcome.text(row).toLowerCase(Locale.ROOT);
    if (YES.contains(word) || NO.contains(word)) {
      return YES.contains(word);
    }
    double value = Numbers.parse(word.replace(',', '.')).orElse(Double.NaN);
    if (value != 0 && value != 1) {
      throw outcome.error(
          row, outcome.quoted(row) + " is not an outcome. Use 0/1, yes/no or true/false.");
    }
    return value == 1;
  }
}
