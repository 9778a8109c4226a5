/** Swing parts that know nothing of the engine. All are for the Swing thread. */
@NullMarked
package org.fermiac.workbench.widgets;

import org.jspecify.annotations.NullMarked;
