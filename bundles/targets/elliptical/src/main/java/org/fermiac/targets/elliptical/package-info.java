/** Ill-conditioned Gaussians and Student-t distributions. */
@NullMarked
package org.fermiac.targets.elliptical;

import org.jspecify.annotations.NullMarked;
