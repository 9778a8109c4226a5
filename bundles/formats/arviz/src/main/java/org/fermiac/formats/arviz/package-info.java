/** The netCDF files of ArviZ. */
@NullMarked
package org.fermiac.formats.arviz;

import org.jspecify.annotations.NullMarked;
