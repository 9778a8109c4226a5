package org.fermiac.workbench.widgets;

import java.awt.GraphicsEnvironment;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Takes files that are dragged in from the desktop. */
public final class FileDrop extends TransferHandler {
  private static final long serialVersionUID = 1L;

  private final Consumer<List<Path>> receiver;

  public FileDrop(Consumer<List<Path>> receiver) {
    this.receiver = receiver;
  }

  /** Lets files fall through a text, list or table, which would otherwise refuse them itself. */
  public static void passOn(JComponent component) {
    if (!GraphicsEnvironment.isHeadless()) {
      component.setDropTarget(new DropTarget(component, DnDConstants.ACTION_NONE, null, false));
    }
  }

  @Override
  public boolean canImport(TransferSupport support) {
    boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    if (files && support.isDrop() && (support.getSourceDropActions() & COPY) != 0) {
      // After a move, a file manager may delete the original.
      support.setDropAction(COPY);
    }
    return files;
  }

  @Override
  public boolean importData(TransferSupport support) {
    try {
      List<?> files =
          (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
      List<Path> paths = files.stream().map(file -> ((File) file).toPath()).toList();
      SwingUtilities.invokeLater(() -> receiver.accept(paths));
      return true;
    } catch (UnsupportedFlavorException | IOException e) {
      return false;
    }
  }
}
