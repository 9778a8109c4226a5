/** Mixtures of Gaussians. */
@NullMarked
package org.fermiac.targets.mixture;

import org.jspecify.annotations.NullMarked;
