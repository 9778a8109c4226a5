/** Finite Markov chains from a table of transition probabilities. */
@NullMarked
package org.fermiac.targets.chain;

import org.jspecify.annotations.NullMarked;
