package org.fermiac.core.capability;

/** Says that the density integrates to one. */
@Capability("a normalised density")
public interface Normalised {}
