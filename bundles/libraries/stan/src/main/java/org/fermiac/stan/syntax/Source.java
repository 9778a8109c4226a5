package org.fermiac.stan.syntax;

/** A program's text and the name by which messages refer to it. */
public record Source(String name, String text) {}
