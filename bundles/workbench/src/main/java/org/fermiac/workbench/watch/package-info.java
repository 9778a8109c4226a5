/** Steps real samplers and paints what they do. All of it runs off the Swing thread. */
@NullMarked
package org.fermiac.workbench.watch;

import org.jspecify.annotations.NullMarked;
