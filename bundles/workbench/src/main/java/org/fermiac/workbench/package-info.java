/** The workbench's window, and the commands that belong to no one view. */
@NullMarked
package org.fermiac.workbench;

import org.jspecify.annotations.NullMarked;
