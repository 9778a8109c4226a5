/** Particle filters for state-space models. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.filtering;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
