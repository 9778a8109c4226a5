/** The affine-invariant ensemble sampler. */
@NullMarked
package org.fermiac.samplers.stretch;

import org.jspecify.annotations.NullMarked;
