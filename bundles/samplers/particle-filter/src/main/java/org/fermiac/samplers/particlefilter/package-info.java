/** Particle filtering and smoothing. */
@NullMarked
package org.fermiac.samplers.particlefilter;

import org.jspecify.annotations.NullMarked;
