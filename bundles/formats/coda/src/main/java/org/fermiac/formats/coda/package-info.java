/** CODA files, as JAGS and BUGS write them. */
@NullMarked
package org.fermiac.formats.coda;

import org.jspecify.annotations.NullMarked;
