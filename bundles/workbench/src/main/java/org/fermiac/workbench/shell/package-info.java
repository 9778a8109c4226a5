/** The frame's furniture: docking, perspectives, commands and preferences. */
@NullMarked
package org.fermiac.workbench.shell;

import org.jspecify.annotations.NullMarked;
