/** Draws and checkpoints as bytes: chunks, checksums, locks and atomic files. */
@NullMarked
package org.fermiac.engine.store;

import org.jspecify.annotations.NullMarked;
