/** Kish's effective sample size and Pareto-smoothed importance weights. */
@NullMarked
package org.fermiac.diagnostics.weights;

import org.jspecify.annotations.NullMarked;
