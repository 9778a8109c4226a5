/** Random-walk Metropolis. */
@NullMarked
package org.fermiac.samplers.metropolis;

import org.jspecify.annotations.NullMarked;
