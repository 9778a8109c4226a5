/** Plain tables of draws. */
@NullMarked
package org.fermiac.formats.csv;

import org.jspecify.annotations.NullMarked;
