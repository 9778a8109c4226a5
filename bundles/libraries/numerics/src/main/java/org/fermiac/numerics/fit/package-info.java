/** Distributions fitted to a target: at its mode, as a proposal, or in place of a prior. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.fit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
