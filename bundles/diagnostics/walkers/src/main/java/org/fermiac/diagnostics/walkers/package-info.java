/** Walkers stranded away from their ensemble. */
@NullMarked
package org.fermiac.diagnostics.walkers;

import org.jspecify.annotations.NullMarked;
