/** The Laplace approximation. */
@NullMarked
package org.fermiac.samplers.laplace;

import org.jspecify.annotations.NullMarked;
