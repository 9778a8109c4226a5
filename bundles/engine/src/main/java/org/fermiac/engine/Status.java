package org.fermiac.engine;

/** How far a run, comparison or study has got. */
public enum Status {
  /** A living process is writing it. */
  RUNNING,
  COMPLETE,
  /** The user stopped it. It can be resumed. */
  CANCELLED,
  /** Its process died. It can be resumed. */
  INTERRUPTED,
  /** The model, the sampler or the disk ended it. */
  FAILED
}
