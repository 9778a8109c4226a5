package org.fermiac.core.capability;

/** Says that the density may have several modes, between which a Markov chain may never move. */
@Capability("several modes")
public interface Multimodal {}
