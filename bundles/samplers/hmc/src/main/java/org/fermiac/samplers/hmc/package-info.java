/** Hamiltonian Monte Carlo. */
@NullMarked
package org.fermiac.samplers.hmc;

import org.jspecify.annotations.NullMarked;
