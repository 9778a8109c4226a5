/**
 * Typed tree and data to the intermediate form. Containers are lazy, so an expression of whole
 * vectors becomes one loop; functions are inlined; and what depends only on data is computed here.
 */
@NullMarked
package org.fermiac.stan.lower;

import org.jspecify.annotations.NullMarked;
