/** The insertion-rank test for nested sampling. */
@NullMarked
package org.fermiac.diagnostics.insertionrank;

import org.jspecify.annotations.NullMarked;
