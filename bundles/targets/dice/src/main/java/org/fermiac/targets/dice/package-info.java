/** The sum of some dice. */
@NullMarked
package org.fermiac.targets.dice;

import org.jspecify.annotations.NullMarked;
