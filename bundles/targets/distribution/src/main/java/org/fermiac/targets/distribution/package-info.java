/** One-dimensional distributions and their products. */
@NullMarked
package org.fermiac.targets.distribution;

import org.jspecify.annotations.NullMarked;
