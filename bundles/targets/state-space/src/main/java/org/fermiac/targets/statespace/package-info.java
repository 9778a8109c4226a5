/** Hidden autoregressions: linear Gaussian, and stochastic volatility. */
@NullMarked
package org.fermiac.targets.statespace;

import org.jspecify.annotations.NullMarked;
