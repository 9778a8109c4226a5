package org.fermiac.acceptance;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleComponent;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import javax.swing.JTextField;

/**
 * Loaded into the product as an assistive technology. Whenever the file {@code question} appears in
 * the working folder, it writes what is on the screen to {@code answer}, one thing on each line.
 */
public final class ScreenReader {
  public ScreenReader() {
    Thread thread = new Thread(ScreenReader::serve, "screen-reader");
    thread.setDaemon(true);
    thread.start();
  }

  private static void serve() {
    try {
      while (true) {
        if (Files.deleteIfExists(Path.of("question"))) {
          List<String> lines = new ArrayList<>();
          EventQueue.invokeAndWait(
              () -> Arrays.stream(Frame.getWindows()).forEach(window -> read(window, "", lines)));
          Files.move(
              Files.write(Path.of("draft"), lines),
              Path.of("answer"),
              StandardCopyOption.ATOMIC_MOVE);
        }
        Thread.sleep(80);
      }
    } catch (IOException | InterruptedException | InvocationTargetException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void read(Accessible thing, String view, List<String> lines) {
    AccessibleContext context = thing == null ? null : thing.getAccessibleContext();
    if (context == null || !context.getAccessibleStateSet().contains(AccessibleState.SHOWING)) {
      return;
    }
    String name = Objects.toString(context.getAccessibleName(), "");
    String within = name.endsWith(" view") ? name.substring(0, name.length() - 5) : view;
    AccessibleComponent component = context.getAccessibleComponent();
    Point corner = component == null ? null : component.getLocationOnScreen();
    if (corner != null && component.getSize() != null) {
      Dimension size = component.getSize();
      lines.add(
          Stream.of(
                  within,
                  context.getAccessibleRole().toDisplayString(Locale.ENGLISH),
                  name,
                  thing instanceof JTextField field
                      ? field.getText()
                      : Objects.toString(context.getAccessibleDescription(), ""),
                  Arrays.stream(context.getAccessibleStateSet().toArray())
                      .map(state -> state.toDisplayString(Locale.ENGLISH))
                      .collect(Collectors.joining(",")),
                  Integer.toString(corner.x + Math.min(size.width / 2, 30)),
                  Integer.toString(corner.y + Math.min(size.height / 2, 14)))
              .map(text -> text.replaceAll("\\s", " "))
              .collect(Collectors.joining("\t")));
    }
    for (int i = 0; i < Math.min(200, context.getAccessibleChildrenCount()); i++) {
      read(context.getAccessibleChild(i), within, lines);
    }
  }
}
