/** The coupon collector's waiting time. */
@NullMarked
package org.fermiac.targets.coupons;

import org.jspecify.annotations.NullMarked;
