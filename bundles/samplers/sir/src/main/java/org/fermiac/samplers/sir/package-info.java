/** Sampling-importance-resampling. */
@NullMarked
package org.fermiac.samplers.sir;

import org.jspecify.annotations.NullMarked;
