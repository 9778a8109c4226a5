/** The Ising model on a rectangular lattice. */
@NullMarked
package org.fermiac.targets.ising;

import org.jspecify.annotations.NullMarked;
