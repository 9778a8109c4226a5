/** The values of a program's data block, from CmdStan's JSON, an R dump or a table. */
@NullMarked
package org.fermiac.stan.data;

import org.jspecify.annotations.NullMarked;
