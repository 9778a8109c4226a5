/** Annealed importance sampling. */
@NullMarked
package org.fermiac.samplers.ais;

import org.jspecify.annotations.NullMarked;
