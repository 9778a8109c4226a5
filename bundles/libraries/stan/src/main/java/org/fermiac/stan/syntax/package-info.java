/** Text to syntax tree, as the Stan reference manual's grammar describes it. */
@NullMarked
package org.fermiac.stan.syntax;

import org.jspecify.annotations.NullMarked;
