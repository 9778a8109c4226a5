/** Runs a study as job arrays on a Slurm cluster with a shared file system. */
@NullMarked
package org.fermiac.executors.slurm;

import org.jspecify.annotations.NullMarked;
