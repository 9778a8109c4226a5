/** The banana and the funnel: Gaussians bent out of shape. */
@NullMarked
package org.fermiac.targets.curved;

import org.jspecify.annotations.NullMarked;
