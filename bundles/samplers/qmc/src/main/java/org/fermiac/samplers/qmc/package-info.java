/** Randomised quasi-Monte Carlo. */
@NullMarked
package org.fermiac.samplers.qmc;

import org.jspecify.annotations.NullMarked;
