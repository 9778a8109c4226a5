package org.fermiac.samplers.nested;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Optional;
import java.util.Set;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Trait;
import org.fermiac.numerics.fit.Mode;
import org.fermiac.numerics.fit.Reference;
import org.osgi.service.component.annotations.Component;

/** Nested sampling, with the bounds of MultiNest and the slice steps of PolyChord. */
@Component
@ServiceProvider(Sampler.class)
public final class NestedSampler implements Sampler {
  static final Setting<Boolean> DYNAMIC =
      Setting.flag(
              "dynamic",
              "Whether to add batches of live points afterwards, at the likelihoods where they help most.")
          .orElse(false);
  static final Setting<Integer> BATCHES =
      Setting.integer(
              "batches",
              "The batches of a dynamic run. Under a budget alone, as many are made as fit.")
          .atLeast(1)
          .atMost(1000)
          .orElse(3);
  static final Setting<Double> POSTERIOR_SHARE =
      Setting.real(
              "posterior-share",
              "How far a dynamic run aims at the posterior (1) rather than the evidence (0).")
          .atLeast(0)
          .atMost(1)
          .orElse(0.8);
  static final Setting<String> METHOD =
      Setting.choice(
          "method",
          "How to find a new live point: by rejection from ellipsoids for as long as that is the cheaper way, or always by slice steps.",
          "auto",
          "slice");
  static final Setting<Integer> SLICES =
      Setting.integer(
              "slices",
              "The slice steps for each new point. Unless given, 3 more than twice the dimension.")
          .atLeast(1)
          .atMost(1_000_000);
  static final Setting<Double> ENLARGE =
      Setting.real(
              "enlarge",
              "Multiplies each ellipsoid's volume, after cross-validation has set its size.")
          .atLeast(1)
          .atMost(1e6)
          .orElse(1.5);
  static final Setting<Double> TOLERANCE =
      Setting.real(
              "tolerance",
              "Stop once the best live point suggests that no more than this share of the evidence remains.")
          .above(0)
          .atMost(1)
          .orElse(0.05);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "nested",
              "Nested sampling",
              "Shrinks a set of live points through rising contours of the likelihood, which gives the evidence and weighs separate modes.")
          .withPaper(
              "Skilling (2006). Nested sampling for general Bayesian computation. Bayesian Analysis 1.")
          .withSettings(
              DYNAMIC,
              BATCHES,
              POSTERIOR_SHARE,
              METHOD,
              SLICES,
              ENLARGE,
              TOLERANCE,
              Reference.CHOICE);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public OutputKind kind(Settings settings) {
    return OutputKind.WEIGHTED;
  }

  @Override
  public Set<Trait> traits(Settings settings) {
    return Set.of(Trait.SELF_TERMINATING);
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    return Mode.objection(problem.space());
  }

  @Override
  public Chain start(Context context) {
    return new NestedChain(context);
  }
}
