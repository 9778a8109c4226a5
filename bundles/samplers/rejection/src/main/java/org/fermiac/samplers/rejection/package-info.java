/** Rejection sampling. */
@NullMarked
package org.fermiac.samplers.rejection;

import org.jspecify.annotations.NullMarked;
