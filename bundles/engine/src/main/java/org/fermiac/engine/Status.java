package org.fermiac.engine;

/** How far a run, comparison or study has got. */
public enum Status {
  /** A living process is writing it. */
  RUNNING,
  COMPLETE,
  /** The user stopped it. It can be resumed. */
  CANCELLED,
  /** Its process died, or its disk failed. It can be resumed. */
  INTERRUPTED,
  /** An error in the model or the sampler ended it. */
  FAILED
}
