/** Stan programs as targets. */
@NullMarked
package org.fermiac.targets.stan;

import org.jspecify.annotations.NullMarked;
