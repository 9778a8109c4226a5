/**
 * The check as JUnit 5 tests, for the authors of samplers. The product itself does not need JUnit.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.check.junit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
