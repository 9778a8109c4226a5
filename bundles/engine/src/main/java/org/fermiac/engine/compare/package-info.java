/** Samplers side by side at equal cost: repeats, their scores, intervals and the verdict. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.engine.compare;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
