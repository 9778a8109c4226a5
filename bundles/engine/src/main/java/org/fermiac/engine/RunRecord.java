package org.fermiac.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fermiac.core.ChainReport;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.engine.store.DrawTable;
import org.jspecify.annotations.Nullable;

/**
 * Draws, sampled here or imported, with all that is known of how they came about. Immutable. Chains
 * that have no draws are left out of {@link #draws()}.
 */
public final class RunRecord {
  /** The source of the findings that the engine itself makes. */
  static final String HOST = "run";

  private TableRun draws;
  private TableRun warmup;
  private Status status;
  private List<Finding> findings;
  private List<Finding> evidenceCaveats = List.of();
  private List<ChainReport> reports = List.of();
  private List<String> estimates = List.of();
  private @Nullable RunRequest request;
  private @Nullable Cost cost;
  private @Nullable String failure;
  private @Nullable Path folder;
  private boolean whole;
  private double burnIn;

  private RunRecord(TableRun draws, TableRun warmup, Status status, List<Finding> findings) {
    this.draws = draws;
    this.warmup = warmup;
    this.status = status;
    this.findings = List.copyOf(findings);
    this.whole = status == Status.COMPLETE;
  }

  static RunRecord imported(TableRun draws, boolean complete, List<Finding> findings) {
    TableRun none =
        new TableRun(
            draws.kind(),
            draws.traits(),
            draws.layout(),
            draws.walkers(),
            List.of(),
            List.of(),
            draws.model(),
            draws.known());
    return new RunRecord(draws, none, complete ? Status.COMPLETE : Status.RUNNING, findings);
  }

  static RunRecord sampled(
      RunDescription run,
      List<ChainData> chains,
      Status status,
      @Nullable String failure,
      List<Finding> damage,
      @Nullable Path folder,
      @Nullable Model model) {
    int walkers = chains.stream().mapToInt(chain -> chain.notes().walkers()).max().orElse(1);
    // A last batch may overshoot. The surplus is stored for an extension, and not shown.
    long wanted =
        run.traits().contains(Trait.SELF_TERMINATING)
            ? Long.MAX_VALUE
            : (long) walkers * run.request().draws().orElse(Integer.MAX_VALUE);
    TableRun draws = table(run, chains, walkers, chain -> chain.draws().slice(0, wanted));
    Cost cost = chains.stream().map(chain -> chain.notes().cost()).reduce(Cost.NONE, Cost::plus);
    List<Finding> findings =
        new ArrayList<>(
            RunFindings.of(
                run,
                status,
                failure,
                draws.chains(),
                cost,
                chains.stream()
                    .map(chain -> chain.notes().failureReason())
                    .filter(reason -> !reason.isEmpty())
                    .findFirst()));
    findings.addAll(damage);
    findings.addAll(run.modelFindings());
    findings.addAll(
        RunFindings.merge(chains.stream().map(chain -> chain.notes().findings()).toList()));
    RunRecord record =
        new RunRecord(draws, table(run, chains, walkers, ChainData::warmup), status, findings);
    record.whole &= damage.isEmpty();
    record.evidenceCaveats = run.evidenceCaveats();
    record.reports = chains.stream().map(chain -> chain.notes().report()).toList();
    record.estimates = run.request().estimates();
    record.request = run.request();
    record.cost = cost;
    record.failure = failure;
    record.folder = folder;
    return model == null ? record : record.withModel(model);
  }

  private static TableRun table(
      RunDescription run,
      List<ChainData> chains,
      int walkers,
      Function<ChainData, DrawTable> part) {
    List<ChainData> filled = chains.stream().filter(chain -> part.apply(chain).rows() > 0).toList();
    return new TableRun(
        run.kind(),
        run.traits(),
        run.layout(),
        walkers,
        filled.stream().map(part).toList(),
        filled.stream().map(chain -> chain.notes().report()).toList(),
        Optional.empty(),
        run.known());
  }

  /** The kept draws, with a further variable for each estimate. */
  public Run draws() {
    return Estimates.extend(burnIn == 0 ? draws : draws.afterBurnIn(burnIn), estimates);
  }

  /** The draws of warm-up, which enter no estimate. */
  public Run warmup() {
    return Estimates.extend(warmup, estimates);
  }

  public Status status() {
    return status;
  }

  /** Whether it ran to its end and every draw can be read. */
  public boolean isComplete() {
    return whole;
  }

  /** Why it failed, if it did. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /**
   * What the host, the model and the sampler had to say. A {@link Summary} adds the diagnostics'
   * findings.
   */
  public List<Finding> findings() {
    return findings;
  }

  /** The request with its sampler and seed filled in; empty for imported draws. */
  public Optional<RunRequest> request() {
    return Optional.ofNullable(request);
  }

  /** Empty for imported draws. */
  public Optional<Cost> cost() {
    return Optional.ofNullable(cost);
  }

  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  public List<String> estimates() {
    return estimates;
  }

  public double burnIn() {
    return burnIn;
  }

  /**
   * The same run with these expressions as its estimates.
   *
   * @throws InputException if one cannot be read
   */
  public RunRecord withEstimates(List<String> expressions) {
    Estimates.compile(expressions, draws.variables());
    return changed(copy -> copy.estimates = List.copyOf(expressions));
  }

  /**
   * The same run without this share of the start of each chain.
   *
   * @throws InputException if that is no fraction, or the draws are not a chain
   */
  public RunRecord withBurnIn(double fraction) {
    if (!(fraction >= 0 && fraction < 1)) {
      throw new InputException(
          "--burn-in is a fraction, at least 0 and below 1, not "
              + fraction
              + ". For 10%, write 0.1.");
    }
    if (fraction > 0
        && (draws.traits().contains(Trait.SELF_TERMINATING)
            || draws.traits().contains(Trait.DETERMINISTIC))) {
      throw new InputException(
          "These draws belong together, and discarding the first of them would bias every estimate. Leave out --burn-in.");
    }
    return changed(copy -> copy.burnIn = fraction);
  }

  RunRecord withModel(Model model) {
    return changed(
        copy -> {
          copy.draws = draws.withModel(model);
          copy.warmup = warmup.withModel(model);
        });
  }

  /**
   * What each chain reported. One with no draws counts too, or rates and evidence would be too
   * high.
   */
  List<ChainReport> reports() {
    return reports;
  }

  List<Finding> evidenceCaveats() {
    return evidenceCaveats;
  }

  private RunRecord changed(Consumer<RunRecord> change) {
    RunRecord copy = new RunRecord(draws, warmup, status, findings);
    copy.evidenceCaveats = evidenceCaveats;
    copy.reports = reports;
    copy.estimates = estimates;
    copy.request = request;
    copy.cost = cost;
    copy.failure = failure;
    copy.folder = folder;
    copy.whole = whole;
    copy.burnIn = burnIn;
    change.accept(copy);
    return copy;
  }
}
