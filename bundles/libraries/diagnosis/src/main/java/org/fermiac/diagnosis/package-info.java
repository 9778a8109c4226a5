/**
 * What diagnostics and plots share: estimates that suit each kind of output, and the wording of
 * findings.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.diagnosis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
