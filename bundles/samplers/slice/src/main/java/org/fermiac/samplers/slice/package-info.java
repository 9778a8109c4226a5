/** Slice sampling. */
@NullMarked
package org.fermiac.samplers.slice;

import org.jspecify.annotations.NullMarked;
