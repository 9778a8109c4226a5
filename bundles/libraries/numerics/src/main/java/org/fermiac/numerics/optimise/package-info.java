/** Gradient-based search for a mode. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.optimise;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
