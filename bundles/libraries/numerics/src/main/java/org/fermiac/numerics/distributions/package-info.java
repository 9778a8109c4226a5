/** Multivariate distributions that serve as proposals, references and approximations. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.distributions;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
