/** Parts for chains that follow the gradient: integrators, trajectories and their warm-up. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.hamiltonian;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
