/** Logistic and linear regression on a data file. */
@NullMarked
package org.fermiac.targets.regression;

import org.jspecify.annotations.NullMarked;
