/** CmdStan CSV. */
@NullMarked
package org.fermiac.formats.cmdstan;

import org.jspecify.annotations.NullMarked;
