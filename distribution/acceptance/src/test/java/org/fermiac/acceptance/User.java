package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Works the product's window with the real mouse and keyboard. It knows only what a screen reader
 * is told, and waits for each thing to appear.
 */
final class User implements AutoCloseable {
  /** Something on the screen. Its view is empty text if it is in none. */
  record Thing(
      String view,
      String role,
      String name,
      String description,
      List<String> states,
      int x,
      int y) {
    static Thing parse(String line) {
      String[] fields = line.split("\t", -1);
      return new Thing(
          fields[0],
          fields[1],
          fields[2],
          fields[3],
          List.of(fields[4].split(",")),
          Integer.parseInt(fields[5]),
          Integer.parseInt(fields[6]));
    }
  }

  private final Path home;
  private final Product.Running running;
  private final Robot robot;
  private List<Thing> screen = List.of();

  User(Path home, Object... arguments) throws Exception {
    this.home = home;
    Product product = new Product(home).withDisplay();
    assumeFalse(GraphicsEnvironment.isHeadless(), "this Java has no windows");
    Path folder = Files.createDirectories(home.resolve("reader/org/fermiac/acceptance"));
    try (InputStream reader = ScreenReader.class.getResourceAsStream("ScreenReader.class")) {
      Files.copy(reader, folder.resolve("ScreenReader.class"), StandardCopyOption.REPLACE_EXISTING);
    }
    Files.deleteIfExists(home.resolve("answer"));
    robot = new Robot();
    robot.setAutoDelay(15);
    running =
        product
            .with(
                "JAVA_OPTS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xbootclasspath/a:reader -Djavax.accessibility.assistive_technologies="
                    + ScreenReader.class.getName())
            .start(arguments);
  }

  List<Thing> look() throws Exception {
    Path answer = home.resolve("answer");
    Files.write(home.resolve("question"), new byte[0]);
    Product.await(
        "the screen to be read", () -> Files.exists(answer) || !running.process().isAlive());
    assertThat(Files.exists(answer))
        .as("the product is running; it said: %s", Files.readString(running.err()))
        .isTrue();
    screen = Files.readAllLines(answer).stream().map(Thing::parse).toList();
    Files.delete(answer);
    return screen;
  }

  /** Waits until the screen satisfies a test. */
  void await(String what, Predicate<List<Thing>> test) throws Exception {
    try {
      Product.await(what, () -> test.test(look()));
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + "\nOn the screen:\n" + inBrief(), e);
    }
  }

  private String inBrief() {
    return screen.stream()
        .map(Thing::view)
        .distinct()
        .map(
            view ->
                screen.stream()
                    .filter(thing -> thing.view().equals(view))
                    .map(
                        thing -> thing.role().equals("canvas") ? thing.description() : thing.name())
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.joining("|", view + ": ", "")))
        .map(line -> line.substring(0, Math.min(line.length(), 600)))
        .collect(Collectors.joining("\n"));
  }

  /** Waits until a view, or else the rest of the window, shows or describes this text. */
  void sees(String view, String text) throws Exception {
    await(
        view + " to show " + text,
        things ->
            things.stream()
                .anyMatch(
                    thing ->
                        thing.view().equals(view)
                            && (thing.name().contains(text)
                                || thing.description().contains(text))));
  }

  /** The names of the things in a view, as they last were. */
  List<String> names(String view) {
    return screen.stream().filter(thing -> thing.view().equals(view)).map(Thing::name).toList();
  }

  /** Waits until a thing is enabled and has stopped moving. Its name need only start this way. */
  Thing find(String role, String name) throws Exception {
    List<Optional<Thing>> sightings = new ArrayList<>(List.of(Optional.empty()));
    await(
        role + " " + name,
        things -> {
          Optional<Thing> now =
              things.stream()
                  .filter(
                      thing ->
                          thing.role().equals(role)
                              && thing.name().startsWith(name)
                              && thing.states().contains("enabled"))
                  .min(Comparator.comparing(thing -> !thing.name().equals(name)));
          return sightings.set(0, now).equals(now) && now.isPresent();
        });
    return sightings.get(0).orElseThrow();
  }

  void click(String role, String name) throws Exception {
    Thing thing = find(role, name);
    robot.mouseMove(thing.x(), thing.y());
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  void press(String button) throws Exception {
    click("push button", button);
  }

  void choose(String menu, String item) throws Exception {
    click("menu", menu);
    click("menu item", item);
  }

  /** Replaces the text of a field. */
  void fill(String field, String text) throws Exception {
    click("text", field);
    await(
        field + " to have the keyboard",
        things ->
            things.stream()
                .anyMatch(
                    thing ->
                        thing.role().equals("text")
                            && thing.name().startsWith(field)
                            && thing.states().contains("focused")));
    keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    keys(KeyEvent.VK_DELETE);
    String shifted = "<>_:\"()";
    String unshifted = ",.-;'90";
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (shifted.indexOf(c) >= 0 || Character.isUpperCase(c)) {
        keys(
            KeyEvent.VK_SHIFT,
            KeyEvent.getExtendedKeyCodeForChar(
                Character.isUpperCase(c) ? c : unshifted.charAt(shifted.indexOf(c))));
      } else {
        keys(KeyEvent.getExtendedKeyCodeForChar(c));
      }
    }
    await(
        field + " to hold " + text,
        things ->
            things.stream()
                .anyMatch(
                    thing ->
                        thing.role().equals("text")
                            && thing.name().startsWith(field)
                            && thing.description().equals(text)));
  }

  /** Presses keys together. */
  void keys(int... codes) {
    // With no delay between down and up, a busy machine cannot make the key repeat.
    robot.setAutoDelay(0);
    Arrays.stream(codes).forEach(robot::keyPress);
    IntStream.range(0, codes.length).forEach(i -> robot.keyRelease(codes[codes.length - 1 - i]));
    robot.setAutoDelay(15);
  }

  /** Finds a sampler in the set-up, and ticks it or unticks it. */
  void tick(String sampler, boolean ticked) throws Exception {
    fill("Search samplers", sampler);

    if (find("check box", sampler).states().contains("checked") != ticked) {
      click("check box", sampler);
    }
    await(
        sampler + " to change",
        things ->
            things.stream()
                .anyMatch(
                    thing ->
                        thing.role().equals("check box")
                            && thing.name().equals(sampler)
                            && thing.states().contains("checked") == ticked));
  }

  /** Waits for the product to end, cleanly. */
  void seesItClose() {
    assertThat(running.finish().exits(0).err()).doesNotContain("Exception");
  }

  @Override
  public void close() {
    running.close();
  }
}
