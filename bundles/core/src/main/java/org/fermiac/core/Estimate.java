package org.fermiac.core;

/** A value with its standard error, which is NaN if the method gives none. */
public record Estimate(double value, double standardError) {}
