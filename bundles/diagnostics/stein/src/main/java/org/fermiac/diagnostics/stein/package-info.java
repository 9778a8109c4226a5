/** Kernel Stein discrepancy. */
@NullMarked
package org.fermiac.diagnostics.stein;

import org.jspecify.annotations.NullMarked;
