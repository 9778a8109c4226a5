/** Passes over the intermediate form, each with one job, and the pipeline that runs them. */
@NullMarked
package org.fermiac.stan.passes;

import org.jspecify.annotations.NullMarked;
