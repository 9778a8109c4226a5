/** Inverse transform sampling. */
@NullMarked
package org.fermiac.samplers.inverse;

import org.jspecify.annotations.NullMarked;
