package org.fermiac.core.capability;

/** A box outside which the density is zero. A side may be infinite. */
@Capability("a bounded support")
public interface Bounds {
  @Free
  double lower(int coordinate);

  @Free
  double upper(int coordinate);
}
