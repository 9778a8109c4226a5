/** The posteriors of a local clone of posteriordb. */
@NullMarked
package org.fermiac.targets.posteriordb;

import org.jspecify.annotations.NullMarked;
