/** Automatic differentiation variational inference. */
@NullMarked
package org.fermiac.samplers.advi;

import org.jspecify.annotations.NullMarked;
