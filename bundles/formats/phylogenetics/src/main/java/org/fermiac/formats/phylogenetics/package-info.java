/** The logs of BEAST and MrBayes. */
@NullMarked
package org.fermiac.formats.phylogenetics;

import org.jspecify.annotations.NullMarked;
