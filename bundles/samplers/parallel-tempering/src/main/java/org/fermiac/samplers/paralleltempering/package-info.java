/** Non-reversible parallel tempering. */
@NullMarked
package org.fermiac.samplers.paralleltempering;

import org.jspecify.annotations.NullMarked;
