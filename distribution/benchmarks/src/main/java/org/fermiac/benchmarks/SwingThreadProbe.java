package org.fermiac.benchmarks;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.Scrollable;
import javax.swing.table.JTableHeader;

/**
 * Loaded into the product as an assistive technology. It times every event on the Swing thread, its
 * own clicks included, while it works the window.
 */
public final class SwingThreadProbe {
  static final String LONG_RUN = "10 million draws";
  static final String WIDE_RUN = "10,000 variables";

  private record Timing(double elapsed, double processor, String event) {}

  private final Queue<Timing> timings = new ConcurrentLinkedQueue<>();

  public SwingThreadProbe() {
    Thread thread = new Thread(this::work, "probe");
    thread.setDaemon(true);
    thread.start();
  }

  private void work() {
    try {
      await("the set-up", () -> showing(JCheckBox.class).findAny().isPresent());
      pause(3);
      Toolkit.getDefaultToolkit().getSystemEventQueue().push(new TimedQueue());
      System.out.println(
          "strain                 events  longest, ms  in processor time  over 100 ms  the longest was");
      fourSamplers();
      report("four samplers running");
      for (String run : List.of(LONG_RUN, WIDE_RUN)) {
        explore(run);
        report(run);
      }
      choose("Quit");
    } catch (InterruptedException | InvocationTargetException | RuntimeException e) {
      System.err.println(e.getCause() == null ? e : e.getCause());
      Runtime.getRuntime().halt(1);
    }
  }

  private void fourSamplers() throws InterruptedException, InvocationTargetException {
    choose("Run");
    await("four traces", () -> says("nuts: x[1] against Draw") && says("slice: x[1] against Draw"));
    for (String view : List.of("Results", "Progress", "Findings", "Plots", "Variables")) {
      pause(2);
      choose(view);
    }
    pause(2);
    choose("Cancel");
    await("the runs to stop", () -> !item("Cancel").isEnabled());
  }

  private void explore(String run) throws InterruptedException, InvocationTargetException {
    EventQueue.invokeAndWait(
        () -> {
          JList<?> list = showing(JList.class).findFirst().orElseThrow();
          list.setSelectedIndex(
              IntStream.range(0, list.getModel().getSize())
                  .filter(i -> list.getModel().getElementAt(i).toString().contains(run))
                  .findFirst()
                  .orElseThrow());
        });
    String variables = run.equals(WIDE_RUN) ? WIDE_RUN : "2 variables";
    await(
        "the summary of " + run,
        () ->
            says(run + ": x[1] against Draw")
                && showing(JLabel.class).anyMatch(label -> variables.equals(label.getText())));
    pause(1);
    EventQueue.invokeAndWait(() -> showing(JTable.class).findFirst().orElseThrow().selectAll());
    EventQueue.invokeAndWait(
        () -> {
          JTableHeader header = showing(JTableHeader.class).findFirst().orElseThrow();
          header.dispatchEvent(
              new MouseEvent(
                  header,
                  MouseEvent.MOUSE_CLICKED,
                  0,
                  0,
                  header.getWidth() - 9,
                  5,
                  1,
                  false,
                  MouseEvent.BUTTON1));
        });
    // These are in the order of their tabs, and each is known by some words of its figure.
    List<String> plots =
        List.of(
            "against Draw",
            "] against x[",
            "Density against",
            "Mean of",
            "against Lag",
            "Rank of",
            "Contours",
            "against Value");
    for (String words : plots) {
      EventQueue.invokeAndWait(
          () ->
              showing(JTabbedPane.class)
                  .filter(tabs -> tabs.indexOfTab("Trace") >= 0)
                  .forEach(tabs -> tabs.setSelectedIndex(plots.indexOf(words))));
      await("the plot with " + words, () -> says(words));
    }
    EventQueue.invokeAndWait(
        () ->
            showing(JTabbedPane.class)
                .filter(tabs -> tabs.indexOfTab("Trace") >= 0)
                .forEach(tabs -> tabs.setSelectedIndex(0)));
  }

  private void report(String strain) {
    List<Timing> all = List.copyOf(timings);
    timings.clear();
    Timing longest = all.stream().max(Comparator.comparingDouble(Timing::elapsed)).orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%-22s %6d %12.0f %18.0f %12d  %s%n",
        strain,
        all.size(),
        longest.elapsed(),
        all.stream().mapToDouble(Timing::processor).max().orElseThrow(),
        all.stream().filter(timing -> timing.elapsed() > 100).count(),
        longest.event());
  }

  private static void pause(int seconds) throws InterruptedException {
    TimeUnit.SECONDS.sleep(seconds);
  }

  private static void await(String what, BooleanSupplier condition)
      throws InterruptedException, InvocationTargetException {
    AtomicBoolean met = new AtomicBoolean();
    for (int tries = 0; !met.get(); tries++) {
      if (tries == 1000) {
        throw new IllegalStateException("Gave up waiting for " + what + ".");
      }
      Thread.sleep(200);
      EventQueue.invokeAndWait(() -> met.set(condition.getAsBoolean()));
    }
  }

  private static void choose(String name) throws InterruptedException, InvocationTargetException {
    EventQueue.invokeAndWait(() -> item(name).doClick(0));
  }

  private static JMenuItem item(String name) {
    return showing(JMenu.class)
        .flatMap(menu -> Arrays.stream(menu.getMenuComponents()))
        .flatMap(
            part ->
                part instanceof JMenuItem item && item.getText().equals(name)
                    ? Stream.of(item)
                    : Stream.empty())
        .findFirst()
        .orElseThrow();
  }

  private static boolean says(String words) {
    return showing(JComponent.class)
        .filter(part -> part instanceof Scrollable && part.getAccessibleContext() != null)
        .anyMatch(
            part ->
                String.valueOf(part.getAccessibleContext().getAccessibleDescription())
                    .contains(words));
  }

  private static <T> Stream<T> showing(Class<T> type) {
    return Arrays.stream(Frame.getFrames())
        .flatMap(SwingThreadProbe::within)
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static Stream<Component> within(Component part) {
    if (!part.isShowing()) {
      return Stream.empty();
    }
    Stream<Component> children =
        part instanceof Container parent ? Arrays.stream(parent.getComponents()) : Stream.empty();
    return Stream.concat(Stream.of(part), children.flatMap(SwingThreadProbe::within));
  }

  private final class TimedQueue extends EventQueue {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

    @Override
    protected void dispatchEvent(AWTEvent event) {
      long began = System.nanoTime();
      long used = threads.getCurrentThreadCpuTime();
      super.dispatchEvent(event);
      double elapsed = (System.nanoTime() - began) / 1e6;
      String what =
          elapsed < 20
              ? ""
              : event.paramString().replaceFirst(".*runnable=(?:\\w+\\.)*(\\w+).*", "$1");
      timings.add(new Timing(elapsed, (threads.getCurrentThreadCpuTime() - used) / 1e6, what));
    }
  }
}
