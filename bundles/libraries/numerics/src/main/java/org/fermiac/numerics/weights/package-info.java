/** Weighted draws: resampling, estimates and Pareto smoothing. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.weights;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
