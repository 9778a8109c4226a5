package org.fermiac.formats.phylogenetics;

import aQute.bnd.annotation.spi.ServiceProvider;
import org.fermiac.core.Descriptor;
import org.fermiac.core.DrawsFormat;
import org.osgi.service.component.annotations.Component;

/** The trace logs of BEAST 1, which start with "state", and of BEAST 2, with "Sample". */
@Component(service = DrawsFormat.class)
@ServiceProvider(DrawsFormat.class)
public final class BeastLog extends TraceLog {
  public BeastLog() {
    super("state", "sample");
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "beast", "BEAST log", "The trace log of BEAST 1 or 2, a file for each chain.");
  }
}
