/** The No-U-Turn sampler. */
@NullMarked
package org.fermiac.samplers.nuts;

import org.jspecify.annotations.NullMarked;
