/** Nested sampling, static and dynamic. */
@NullMarked
package org.fermiac.samplers.nested;

import org.jspecify.annotations.NullMarked;
