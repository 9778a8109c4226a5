/**
 * The intermediate form: scalar operations on one flat memory, inside counted loops, conditional
 * loops and branches. Every pass reads and writes this form alone.
 */
@NullMarked
package org.fermiac.stan.ir;

import org.jspecify.annotations.NullMarked;
