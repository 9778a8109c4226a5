/** Genetic linkage, a model with latent counts and an exact EM. */
@NullMarked
package org.fermiac.targets.geneticlinkage;

import org.jspecify.annotations.NullMarked;
