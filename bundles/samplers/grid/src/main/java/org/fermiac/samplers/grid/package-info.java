/** Quadrature on a grid. */
@NullMarked
package org.fermiac.samplers.grid;

import org.jspecify.annotations.NullMarked;
