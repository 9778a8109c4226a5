/** Likelihood weighting in directed networks. */
@NullMarked
package org.fermiac.samplers.weighting;

import org.jspecify.annotations.NullMarked;
