/** Measurements of speed, each as a ratio to a peer in the same run. */
@NullMarked
package org.fermiac.benchmarks;

import org.jspecify.annotations.NullMarked;
