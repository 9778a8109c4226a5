/** Moving particles from a prior to a posterior through powers of the likelihood. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.tempering;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
