/** Scalar functions, random variates and running moments, on plain arrays. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
