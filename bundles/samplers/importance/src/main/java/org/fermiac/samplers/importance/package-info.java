/** Importance sampling. */
@NullMarked
package org.fermiac.samplers.importance;

import org.jspecify.annotations.NullMarked;
