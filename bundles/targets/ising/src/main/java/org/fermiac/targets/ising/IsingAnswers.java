package org.fermiac.targets.ising;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.graphical.Elimination;
import org.fermiac.graphical.Factor;
import org.fermiac.graphical.Lazy;
import org.fermiac.graphical.Posterior;

/**
 * Exact results: by variable elimination on a narrow lattice, and in closed form on a torus with no
 * field.
 */
final class IsingAnswers implements KnownAnswers {
  private static final long MOST_ENTRIES = 1 << 22;
  private static final double[] AGREEMENT = {1, -1, -1, 1};
  private static final double[] SPIN = {-1, 1};

  private final Lattice lattice;
  private final int shownSpins;
  private final Lazy<Optional<Posterior>> posterior = new Lazy<>(this::eliminate);
  private final Lazy<Optional<Map<Integer, double[]>>> marginals =
      new Lazy<>(() -> posterior.get().map(Posterior::marginals));
  private final Lazy<Optional<Moments>> magnetisation = new Lazy<>(this::magnetisation);
  private final Lazy<Optional<Moments>> energy = new Lazy<>(this::energy);

  IsingAnswers(Lattice lattice, int shownSpins) {
    this.lattice = lattice;
    this.shownSpins = shownSpins;
  }

  /** The factors are those of the sites, and then those of the bonds. */
  private Optional<Posterior> eliminate() {
    int sites = lattice.sites();
    // A lattice's tables span at least its shorter side, so a wide one needs no search.
    if (Math.scalb((double) sites, Math.min(lattice.rows(), lattice.columns())) > MOST_ENTRIES) {
      return Optional.empty();
    }
    int[] states = new int[sites];
    Arrays.fill(states, 2);
    List<Factor> factors = new ArrayList<>();
    double[] ofSite = scaled(SPIN, lattice.field());
    double[] ofBond = scaled(AGREEMENT, lattice.coupling());
    IntStream.range(0, sites)
        .forEach(site -> factors.add(new Factor(new int[] {site}, states, ofSite)));
    Arrays.stream(lattice.bonds()).forEach(bond -> factors.add(new Factor(bond, states, ofBond)));
    int rows = lattice.rows();
    int[] acrossShorterSide =
        IntStream.range(0, sites)
            .map(i -> rows < lattice.columns() ? i % rows * lattice.columns() + i / rows : i)
            .toArray();
    return Elimination.plan(states, factors, acrossShorterSide, MOST_ENTRIES)
        .map(plan -> plan.given(new int[sites]));
  }

  Optional<ExactDraws> exactDraws() {
    int[] spins = new int[lattice.sites()];
    return posterior
        .get()
        .map(
            exact ->
                (random, point) -> {
                  exact.draw(random, spins);
                  Arrays.setAll(point, site -> spins[site]);
                });
  }

  @Override
  public Optional<double[]> probabilities(int variable) {
    return variable < shownSpins
        ? marginals.get().map(all -> all.get(variable)).map(double[]::clone)
        : Optional.empty();
  }

  @Override
  public Optional<Moments> moments(int variable) {
    return switch (variable - shownSpins) {
      case 0 -> magnetisation.get();
      case 2 -> energy.get();
      default -> probabilities(variable).map(p -> Moments.exact(p[1] - p[0], 4 * p[0] * p[1], 0));
    };
  }

  @Override
  public OptionalDouble logEvidence() {
    return hasClosedForm()
        ? OptionalDouble.of(new Torus(lattice).logPartitionFunction())
        : posterior.get().stream().mapToDouble(Posterior::logTotal).findFirst();
  }

  private boolean hasClosedForm() {
    return lattice.isTorus()
        && lattice.field() == 0
        && lattice.coupling() >= 0.01
        && lattice.coupling() <= 5;
  }

  private Optional<Moments> magnetisation() {
    return perSite(1, 0)
        .or(
            () ->
                lattice.field() == 0
                    ? Optional.of(Moments.exact(0, Double.NaN, Double.NaN))
                    : Optional.empty());
  }

  private Optional<Moments> energy() {
    return perSite(0, -1)
        .or(() -> hasClosedForm() ? Optional.of(new Torus(lattice).energy()) : Optional.empty());
  }

  private Optional<Moments> perSite(double ofSpin, double ofAgreement) {
    int sites = lattice.sites();
    double[] siteTerm = scaled(SPIN, ofSpin / sites);
    double[] bondTerm = scaled(AGREEMENT, ofAgreement / sites);
    return posterior
        .get()
        .map(exact -> exact.momentsOfSum(factor -> factor < sites ? siteTerm : bondTerm));
  }

  private static double[] scaled(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }
}
