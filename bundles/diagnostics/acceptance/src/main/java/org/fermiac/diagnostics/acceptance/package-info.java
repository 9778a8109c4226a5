/** Acceptance rates. */
@NullMarked
package org.fermiac.diagnostics.acceptance;

import org.jspecify.annotations.NullMarked;
