/** The Metropolis-adjusted Langevin algorithm. */
@NullMarked
package org.fermiac.samplers.mala;

import org.jspecify.annotations.NullMarked;
