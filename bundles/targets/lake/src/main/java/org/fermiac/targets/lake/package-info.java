/** A lake with deep, narrow canyons. */
@NullMarked
package org.fermiac.targets.lake;

import org.jspecify.annotations.NullMarked;
