/**
 * Operations on whole vectors and matrices, which lie in a machine's memory by column. None of them
 * allocates on the Java heap. The rules for adjoints follow Giles (2008), "Collected matrix
 * derivative results for forward and reverse mode algorithmic differentiation".
 */
@NullMarked
package org.fermiac.stan.kernels;

import org.jspecify.annotations.NullMarked;
