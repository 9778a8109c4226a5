/** Monte Carlo standard errors. */
@NullMarked
package org.fermiac.diagnostics.mcse;

import org.jspecify.annotations.NullMarked;
