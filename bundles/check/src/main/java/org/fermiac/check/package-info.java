/** Tests whether a sampler is right. Start at {@link org.fermiac.check.Check}. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.check;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
