/** Parts for any Markov chain: metrics, tuning, random-walk and slice moves, and ensembles. */
@Export
@Version("1.0.0")
@NullMarked
package org.fermiac.markov;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
