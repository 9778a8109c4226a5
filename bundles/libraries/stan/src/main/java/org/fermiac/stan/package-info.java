/** Stan programs as models, compiled to JVM bytecode; and Stan's expressions for other uses. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.stan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
