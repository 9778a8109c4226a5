/** Particle marginal Metropolis–Hastings. */
@NullMarked
package org.fermiac.samplers.particlemetropolis;

import org.jspecify.annotations.NullMarked;
