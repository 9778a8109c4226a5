package org.fermiac.workbench;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.awt.AWTError;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import org.fermiac.core.InputException;
import org.fermiac.engine.Failures;
import org.fermiac.engine.Registry;
import org.fermiac.engine.host.Host;
import org.fermiac.engine.host.PluginManager;
import org.fermiac.engine.host.Window;
import org.osgi.service.component.annotations.Component;

/** The service through which the command line opens the workbench. */
@Component
@ServiceProvider(Window.class)
public final class WorkbenchWindow implements Window {
  @Override
  public void open(Registry registry, PluginManager plugins, List<Path> paths) {
    CompletableFuture<Void> closed = new CompletableFuture<>();
    try {
      FutureTask<MainWindow> opening =
          new FutureTask<>(
              () ->
                  MainWindow.open(
                      registry, plugins, Host.userFolder(), paths, () -> closed.complete(null)));
      SwingUtilities.invokeLater(opening);
      MainWindow window = opening.get();
      try {
        closed.get();
      } catch (InterruptedException e) {
        // Ctrl-C in the terminal: stop as closing does, without asking.
        SwingUtilities.invokeLater(window::stopAndClose);
        closed.join();
        Thread.currentThread().interrupt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | AWTError | LinkageError e) {
      Throwable cause = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
      throw new InputException(
          "The workbench cannot open. "
              + (cause instanceof AWTError ? cause.getMessage() : Failures.describe(cause)),
          cause);
    }
  }
}
