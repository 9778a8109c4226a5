/** Microcanonical Langevin Monte Carlo. */
@NullMarked
package org.fermiac.samplers.mclmc;

import org.jspecify.annotations.NullMarked;
