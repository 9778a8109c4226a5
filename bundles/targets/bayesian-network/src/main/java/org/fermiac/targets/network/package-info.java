/** Bayesian networks from BIF files. */
@NullMarked
package org.fermiac.targets.network;

import org.jspecify.annotations.NullMarked;
