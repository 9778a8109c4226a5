/**
 * Turns requests into runs, and runs into summaries. {@link org.fermiac.engine.Engine} is the way
 * in.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
