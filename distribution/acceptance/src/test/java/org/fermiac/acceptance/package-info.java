/** Tests of the assembled product, used as a user would use it. */
@NullMarked
package org.fermiac.acceptance;

import org.jspecify.annotations.NullMarked;
