/** Ancestral sampling of directed networks. */
@NullMarked
package org.fermiac.samplers.ancestral;

import org.jspecify.annotations.NullMarked;
