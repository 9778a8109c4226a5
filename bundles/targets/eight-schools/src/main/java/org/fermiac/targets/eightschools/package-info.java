/** The eight schools, centred and not. */
@NullMarked
package org.fermiac.targets.eightschools;

import org.jspecify.annotations.NullMarked;
