package org.fermiac.engine;

/**
 * A service, with the name and version of the bundle that provides it. A run is resumed only with
 * the version that began it, so the version should change whenever the code does.
 */
public record Registered<T>(T service, String bundle, String version) {}
