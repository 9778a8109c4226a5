/** Sequential Monte Carlo with adaptive tempering. */
@NullMarked
package org.fermiac.samplers.smc;

import org.jspecify.annotations.NullMarked;
