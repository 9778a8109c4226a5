/** Building blocks for a {@link org.fermiac.core.DrawsFormat}. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.draws;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
