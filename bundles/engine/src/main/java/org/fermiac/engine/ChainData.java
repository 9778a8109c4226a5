package org.fermiac.engine;

import org.fermiac.engine.store.DrawTable;

/** What one chain has produced. */
record ChainData(DrawTable warmup, DrawTable draws, ChainNotes notes) {}
