/** Rank-normalised split R-hat, and chains that never move. */
@NullMarked
package org.fermiac.diagnostics.rhat;

import org.jspecify.annotations.NullMarked;
