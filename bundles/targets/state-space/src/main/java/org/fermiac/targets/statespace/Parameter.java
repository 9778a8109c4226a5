package org.fermiac.targets.statespace;

import java.util.Locale;
import org.fermiac.core.Setting;
import org.fermiac.numerics.Normal;

/** A parameter of the hidden autoregression, whose unconstrained form has a Gaussian prior. */
enum Parameter {
  MU(0, 10),
  PHI(1.2, 0.8),
  SIGMA(-1, 1);

  final double priorMean;
  final double priorSd;

  Parameter(double priorMean, double priorSd) {
    this.priorMean = priorMean;
    this.priorSd = priorSd;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String coordinateName() {
    return switch (this) {
      case MU -> "mu";
      case PHI -> "atanh(phi)";
      case SIGMA -> "log(sigma)";
    };
  }

  Setting<Double> setting(String more) {
    return switch (this) {
      case MU ->
          Setting.real(label(), "The mean of the hidden state." + more)
              .atLeast(-1e100)
              .atMost(1e100);
      case PHI ->
          Setting.real(label(), "The correlation of successive states." + more).above(-1).below(1);
      case SIGMA ->
          Setting.real(label(), "The standard deviation of a state given the last." + more)
              .atLeast(1e-50)
              .atMost(1e50);
    };
  }

  double constrain(double free) {
    return switch (this) {
      case MU -> free;
      case PHI -> Math.tanh(free);
      case SIGMA -> Math.exp(free);
    };
  }

  /** Not finite for a value out of range. */
  double unconstrain(double value) {
    return switch (this) {
      case MU -> value;
      case PHI -> 0.5 * (Math.log1p(value) - Math.log1p(-value));
      case SIGMA -> Math.log(value);
    };
  }

  double logPrior(double free) {
    return Normal.logDensity((free - priorMean) / priorSd) - Math.log(priorSd);
  }
}
