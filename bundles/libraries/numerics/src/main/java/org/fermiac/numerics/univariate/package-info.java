/** Searches along one real coordinate. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.univariate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
