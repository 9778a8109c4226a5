/** Autocorrelation and integrated time. */
@NullMarked
package org.fermiac.diagnostics.autocorrelation;

import org.jspecify.annotations.NullMarked;
