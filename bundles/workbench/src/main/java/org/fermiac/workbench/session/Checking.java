package org.fermiac.workbench.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.fermiac.check.Check;
import org.fermiac.check.CheckReport;
import org.fermiac.check.CheckResult;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Registered;
import org.fermiac.engine.chain.Seeds;
import org.fermiac.workbench.widgets.Worker;

/** The latest check of a sampler, as its tests come in. */
public final class Checking {
  private final Engine engine;
  private final Worker worker = new Worker("check", this::fail);
  private final Signal changed = new Signal();
  private List<CheckResult> results = new ArrayList<>();
  private Optional<Spec> sampler = Optional.empty();
  private Optional<CheckReport> report = Optional.empty();
  private String problem = "";
  private int size;

  Checking(Engine engine) {
    this.engine = engine;
  }

  public Signal changed() {
    return changed;
  }

  public Optional<Spec> sampler() {
    return sampler;
  }

  public List<CheckResult> results() {
    return report.map(CheckReport::tests).orElseGet(() -> List.copyOf(results));
  }

  /** The number of tests, or 0 until they have been chosen. */
  public int size() {
    return size;
  }

  public Optional<CheckReport> report() {
    return report;
  }

  /** Why there is no report, or empty text. */
  public String problem() {
    return problem;
  }

  public boolean isBusy() {
    return worker.isBusy();
  }

  public void start(Spec spec) {
    List<CheckResult> arriving = new ArrayList<>();
    results = arriving;
    sampler = Optional.of(spec);
    report = Optional.empty();
    problem = "";
    size = 0;
    worker.replace(
        () -> plan(spec),
        check -> {
          size = check.size();
          worker.queue(
              () ->
                  check.run(
                      result ->
                          SwingUtilities.invokeLater(
                              () -> {
                                arriving.add(result);
                                changed.fire();
                              })),
              finished -> {
                report = Optional.of(finished);
                changed.fire();
              });
        });
    changed.fire();
  }

  public void cancel() {
    if (isBusy()) {
      worker.cancel();
      fail("The check was cancelled.");
    }
  }

  private Check plan(Spec spec) {
    Sampler service = engine.catalog().get(Sampler.class, spec.id()).service();
    List<Target> targets =
        engine.catalog().all(Target.class).stream().map(Registered::service).toList();
    return Check.of(service, Settings.of(service.descriptor(), spec.settings()), targets)
        .withSeed(Seeds.choose());
  }

  private void fail(String reason) {
    problem = reason;
    changed.fire();
  }
}
