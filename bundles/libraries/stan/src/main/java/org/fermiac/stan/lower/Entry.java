package org.fermiac.stan.lower;

import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.runtime.Executable;

/** A routine that takes numbers at one address, and leaves any results at another. */
public record Entry(Layout layout, Executable executable, int input, int output) {}
