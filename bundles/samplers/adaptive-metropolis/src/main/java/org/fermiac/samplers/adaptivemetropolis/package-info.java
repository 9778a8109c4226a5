/** Adaptive Metropolis. */
@NullMarked
package org.fermiac.samplers.adaptivemetropolis;

import org.jspecify.annotations.NullMarked;
