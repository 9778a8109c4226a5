/** Monte Carlo EM. */
@NullMarked
package org.fermiac.samplers.mcem;

import org.jspecify.annotations.NullMarked;
