/** Starts the OSGi framework and hands the arguments to the command line bundle. */
@NullMarked
package org.fermiac.launcher;

import org.jspecify.annotations.NullMarked;
