package org.fermiac.ui;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;

/**
 * One sampler's draws, as figures show them.
 *
 * @param status what to say in place of a chart while there are no draws, such as why it failed
 */
public record Source(String label, Color colour, Run run, String status) {
  public Source(String label, Color colour, Run run) {
    this(label, colour, run, "No draws");
  }

  public boolean hasDraws() {
    return IntStream.range(0, run.chains()).anyMatch(chain -> run.rows(chain) > 0);
  }

  /** The position of a variable in the run, or −1 if it has none of that name. */
  public int indexOf(String variable) {
    List<Variable> variables = run.variables();
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).name().equals(variable)) {
        return i;
      }
    }
    return -1;
  }
}
