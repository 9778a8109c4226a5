/**
 * Reads users' text, JSON and tables however they were saved, and writes tables of text.
 *
 * <p>Bad input ends in an {@link org.fermiac.core.InputException} that names the file, the place
 * and the cause.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.tables;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
