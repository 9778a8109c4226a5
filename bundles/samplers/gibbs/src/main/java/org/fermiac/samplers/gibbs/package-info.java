/** Gibbs sampling. */
@NullMarked
package org.fermiac.samplers.gibbs;

import org.jspecify.annotations.NullMarked;
