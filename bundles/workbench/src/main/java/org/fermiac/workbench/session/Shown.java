package org.fermiac.workbench.session;

import java.util.List;
import java.util.Optional;
import org.fermiac.core.Finding;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.Summary;
import org.fermiac.ui.Source;

/**
 * One selected run, as far as it has been read and assessed. Immutable.
 *
 * @param summary it may be of fewer draws than the source has, while the run grows
 * @param settled whether the summary is of just these draws
 */
public record Shown(
    Source source, Optional<RunRecord> record, Optional<Summary> summary, boolean settled) {
  public String label() {
    return source.label();
  }

  public List<Finding> findings() {
    return summary
        .map(Summary::findings)
        .or(() -> record.map(RunRecord::findings))
        .orElseGet(List::of);
  }
}
