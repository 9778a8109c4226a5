/** Metropolis–Hastings with asymmetric and independence proposals. */
@NullMarked
package org.fermiac.samplers.metropolishastings;

import org.jspecify.annotations.NullMarked;
