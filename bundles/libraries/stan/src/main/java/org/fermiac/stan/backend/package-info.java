/** The two ways to run the intermediate form: a simple evaluator, and JVM bytecode. */
@NullMarked
package org.fermiac.stan.backend;

import org.jspecify.annotations.NullMarked;
