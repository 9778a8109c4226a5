package org.fermiac.formats.phylogenetics;

import aQute.bnd.annotation.spi.ServiceProvider;
import org.fermiac.core.Descriptor;
import org.fermiac.core.DrawsFormat;
import org.osgi.service.component.annotations.Component;

/** The parameter files of MrBayes, whose line of identification is a title like any other. */
@Component(service = DrawsFormat.class)
@ServiceProvider(DrawsFormat.class)
public final class MrBayesLog extends TraceLog {
  public MrBayesLog() {
    super("gen");
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("mrbayes", "MrBayes log", "The .p files of MrBayes, one for each run.");
  }
}
