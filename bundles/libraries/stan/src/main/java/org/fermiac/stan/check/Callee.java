package org.fermiac.stan.check;

/** What a call resolves to: a {@link Definition}, or something that the compiler builds in. */
public interface Callee {
  String name();
}
