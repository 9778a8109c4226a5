/** Ensemble slice sampling. */
@NullMarked
package org.fermiac.samplers.ensembleslice;

import org.jspecify.annotations.NullMarked;
