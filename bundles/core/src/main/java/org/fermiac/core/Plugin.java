package org.fermiac.core;

/** A service that users choose by its id. Implementations are stateless and shared by threads. */
public interface Plugin {
  Descriptor descriptor();
}
