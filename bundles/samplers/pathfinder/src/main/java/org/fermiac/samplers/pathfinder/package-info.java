/** Pathfinder variational inference. */
@NullMarked
package org.fermiac.samplers.pathfinder;

import org.jspecify.annotations.NullMarked;
