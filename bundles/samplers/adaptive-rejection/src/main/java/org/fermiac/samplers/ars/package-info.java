/** Adaptive rejection sampling. */
@NullMarked
package org.fermiac.samplers.ars;

import org.jspecify.annotations.NullMarked;
