/** Bulk and tail effective sample size. */
@NullMarked
package org.fermiac.diagnostics.ess;

import org.jspecify.annotations.NullMarked;
