/** The estimate and its error as draws accumulate. */
@NullMarked
package org.fermiac.diagnostics.runningmean;

import org.jspecify.annotations.NullMarked;
