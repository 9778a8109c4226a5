/** What compiled code calls while it runs: its memory, scalar functions and failures. */
@NullMarked
package org.fermiac.stan.runtime;

import org.jspecify.annotations.NullMarked;
