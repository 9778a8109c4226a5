/** Geweke's test and a suggested burn-in. */
@NullMarked
package org.fermiac.diagnostics.geweke;

import org.jspecify.annotations.NullMarked;
