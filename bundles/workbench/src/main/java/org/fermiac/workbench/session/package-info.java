/**
 * What the window knows: the set-up, the runs, the selection and the work under way. It is read and
 * changed on the Swing thread, and calls the engine from others.
 */
@NullMarked
package org.fermiac.workbench.session;

import org.jspecify.annotations.NullMarked;
