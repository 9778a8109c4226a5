/** Dense linear algebra for symmetric matrices, held as arrays of rows. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
