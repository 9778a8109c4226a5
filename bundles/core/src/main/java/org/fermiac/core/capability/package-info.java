/** What a model may offer a sampler beyond its log density. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.core.capability;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
