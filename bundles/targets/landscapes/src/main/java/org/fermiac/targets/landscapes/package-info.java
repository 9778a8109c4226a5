/** Rings and separated modes, which defeat local moves. */
@NullMarked
package org.fermiac.targets.landscapes;

import org.jspecify.annotations.NullMarked;
