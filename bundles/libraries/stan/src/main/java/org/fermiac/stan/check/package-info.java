/**
 * Syntax tree to typed tree: resolves names and overloads, and enforces the rules of each block.
 */
@NullMarked
package org.fermiac.stan.check;

import org.jspecify.annotations.NullMarked;
