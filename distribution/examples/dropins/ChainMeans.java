import java.util.Arrays;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.ui.Selection;
import org.fermiac.ui.Source;
import org.fermiac.ui.View;
import org.fermiac.ui.Workbench;

/**
 * An example view. It follows the selection, and shows each Markov chain's mean of each variable.
 */
public final class ChainMeans implements View {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "chain-means", "Chain means", "The mean of each chain, to compare by eye.");
  }

  @Override
  public JComponent create(Workbench workbench) {
    JTextArea text = new JTextArea(describe(workbench.selection()));
    text.setEditable(false);
    // The listener runs on the Swing thread. A view that does more than this should use a
    // SwingWorker.
    workbench.onChange(() -> text.setText(describe(workbench.selection())));
    return new JScrollPane(text);
  }

  private static String describe(Selection selection) {
    StringBuilder text = new StringBuilder();
    for (Source source : selection.sources()) {
      Run run = source.run();
      for (String name : selection.variables()) {
        int variable = source.indexOf(name);
        if (variable >= 0 && run.kind().isMarkov()) {
          text.append(source.label()).append(", ").append(name).append(':');
          for (int chain = 0; chain < run.chains(); chain++) {
            double mean = Arrays.stream(run.values(chain, variable)).average().orElse(Double.NaN);
            text.append(String.format(Locale.ROOT, "  %.4g", mean));
          }
          text.append('\n');
        }
      }
    }
    return text.isEmpty() ? "Select a run of Markov chains." : text.toString();
  }
}
