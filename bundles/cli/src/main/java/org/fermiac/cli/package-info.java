/** The command line: one class for each command. It builds requests and prints results. */
@NullMarked
package org.fermiac.cli;

import org.jspecify.annotations.NullMarked;
