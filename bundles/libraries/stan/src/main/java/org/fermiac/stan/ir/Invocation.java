package org.fermiac.stan.ir;

import java.util.List;
import org.fermiac.stan.runtime.Kernel;

/**
 * A call of a kernel. Its integer arguments start with the address and length of each operand that
 * is read, then of each that is written; a kernel overwrites the latter entirely. One that writes
 * nothing is called for its effect.
 */
public record Invocation(Kernel kernel, List<Storage> reads, List<Storage> writes) {}
