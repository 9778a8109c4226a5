/** Statistics of Markov chains: R-hat, effective sample size and autocorrelation. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.numerics.chains;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
