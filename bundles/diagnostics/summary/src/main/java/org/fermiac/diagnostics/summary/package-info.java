/** Means, standard deviations, quantiles and probabilities. */
@NullMarked
package org.fermiac.diagnostics.summary;

import org.jspecify.annotations.NullMarked;
