package org.fermiac.cli;

import java.util.List;
import java.util.function.ToIntFunction;
import org.fermiac.engine.host.Host;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The service that the launcher calls: from the arguments to the exit status. */
@Component(service = ToIntFunction.class, property = "fermiac.main=true")
public final class Main implements ToIntFunction<List<String>> {
  private final Host host;

  @Activate
  public Main(@Reference Host host) {
    this.host = host;
  }

  @Override
  public int applyAsInt(List<String> arguments) {
    Interruption interruption = Interruption.ofThisThread();
    try {
      return new Parser(new Fermiac(host, Terminal.standard())).execute(arguments);
    } finally {
      interruption.commandEnded();
    }
  }
}
