/** Errors against known answers. */
@NullMarked
package org.fermiac.diagnostics.knownanswers;

import org.jspecify.annotations.NullMarked;
