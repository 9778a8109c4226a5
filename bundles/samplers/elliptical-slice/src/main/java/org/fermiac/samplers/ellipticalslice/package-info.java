/** Elliptical slice sampling. */
@NullMarked
package org.fermiac.samplers.ellipticalslice;

import org.jspecify.annotations.NullMarked;
