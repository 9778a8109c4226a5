/** The evidence from posterior draws, by bridge sampling. */
@NullMarked
package org.fermiac.diagnostics.bridge;

import org.jspecify.annotations.NullMarked;
