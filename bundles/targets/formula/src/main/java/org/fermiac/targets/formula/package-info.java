/** A log density typed as one expression. */
@NullMarked
package org.fermiac.targets.formula;

import org.jspecify.annotations.NullMarked;
