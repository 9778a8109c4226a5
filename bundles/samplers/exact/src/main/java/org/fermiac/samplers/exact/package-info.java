/** Simple Monte Carlo from a target's own generator. */
@NullMarked
package org.fermiac.samplers.exact;

import org.jspecify.annotations.NullMarked;
