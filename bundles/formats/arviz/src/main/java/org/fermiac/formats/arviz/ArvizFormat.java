package org.fermiac.formats.arviz;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Descriptor;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.Finding;
import org.fermiac.core.Run;
import org.fermiac.draws.ExportFiles;
import org.fermiac.draws.PlainChains;
import org.osgi.service.component.annotations.Component;

/** Writes the netCDF file that {@code arviz.from_netcdf} and xarray open. */
@Component
@ServiceProvider(DrawsFormat.class)
public final class ArvizFormat implements DrawsFormat {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "arviz", "ArviZ netCDF", "The groups posterior and sample_stats in one file.");
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public List<Finding> write(Run run, Path to) throws IOException {
    PlainChains chains = new PlainChains(run);
    List<Finding> findings = new ArrayList<>(chains.findings());
    try (ExportFiles files = new ExportFiles()) {
      try (NetCdfWriter file =
          new NetCdfWriter(files.stage(Files.isDirectory(to) ? to.resolve("draws.nc") : to))) {
        findings.addAll(new InferenceData(chains, file).write());
      }
      return files.commit(findings);
    }
  }
}
