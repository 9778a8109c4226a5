/** The multivariate Gaussian. */
@NullMarked
package org.fermiac.targets.gaussian;

import org.jspecify.annotations.NullMarked;
