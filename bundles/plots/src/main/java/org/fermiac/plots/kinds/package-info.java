/** The built-in plots, and the parts that they share. */
@NullMarked
package org.fermiac.plots.kinds;

import org.jspecify.annotations.NullMarked;
