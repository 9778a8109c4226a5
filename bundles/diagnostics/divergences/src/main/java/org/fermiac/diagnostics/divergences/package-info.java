/** Divergences, tree depth and E-BFMI of Hamiltonian samplers. */
@NullMarked
package org.fermiac.diagnostics.divergences;

import org.jspecify.annotations.NullMarked;
