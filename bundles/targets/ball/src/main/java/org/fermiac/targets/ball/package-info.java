/** The unit ball in its cube. */
@NullMarked
package org.fermiac.targets.ball;

import org.jspecify.annotations.NullMarked;
