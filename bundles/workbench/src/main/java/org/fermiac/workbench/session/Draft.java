package org.fermiac.workbench.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.Timer;
import org.fermiac.core.Descriptor;
import org.fermiac.core.InputException;
import org.fermiac.core.Spec;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Failures;
import org.fermiac.engine.OpenTarget;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.workbench.shell.Preferences;
import org.fermiac.workbench.widgets.Worker;
import org.jspecify.annotations.Nullable;

/** The set-up as the user has typed it so far, and what the engine makes of it. */
public final class Draft {
  private static final String PREFIX = "setup.";

  /** One line of the list of samplers. A sampler that is added twice has two. */
  public static final class Choice {
    private Spec spec;
    private boolean ticked;

    private Choice(Spec spec, boolean ticked) {
      this.spec = spec;
      this.ticked = ticked;
    }

    public Spec spec() {
      return spec;
    }

    public boolean isTicked() {
      return ticked;
    }
  }

  /** The target opened, or the problem with it, and why each sampler does not fit. */
  private record Trial(
      Spec spec, Optional<OpenTarget> target, String problem, Map<Spec, String> objections) {}

  private final Engine engine;
  private final Preferences preferences;
  private final Worker worker;
  private final Timer typing = new Timer(250, event -> assess());
  private final Signal replaced = new Signal();
  private final Signal changed = new Signal();
  private final List<Choice> choices = new ArrayList<>();
  private Map<String, Descriptor> samplers = Map.of();
  private Spec target = Spec.parse("");
  private Map<String, String> options = Map.of();
  private String estimates = "";
  private @Nullable Trial trial;
  private boolean pickSampler;

  Draft(Engine engine, Preferences preferences, Consumer<String> tell) {
    this.engine = engine;
    this.preferences = preferences;
    worker = new Worker("set-up", tell);
    typing.setRepeats(false);
  }

  /** Fires when anything but the forms themselves has set the target or the options. */
  public Signal replaced() {
    return replaced;
  }

  /** Fires at every change, and when the engine has answered. */
  public Signal changed() {
    return changed;
  }

  public Spec target() {
    return target;
  }

  /** The model of the target as it now stands, once it has opened. */
  public Optional<OpenTarget> opened() {
    return current().flatMap(Trial::target);
  }

  /** Why the target cannot be opened, or empty text. */
  public String problem() {
    return current().map(Trial::problem).orElse("");
  }

  /** Why a sampler does not fit the target, or empty text. */
  public String objection(Choice choice) {
    return trial == null ? "" : trial.objections().getOrDefault(choice.spec, "");
  }

  /** Changes to another target, or reads this one's files again. */
  public void setTarget(Spec spec) {
    estimates = spec.id().equals(target.id()) ? estimates : "";
    target = spec;
    trial = null;
    pickSampler = true;
    assess();
    replaced.fire();
  }

  /**
   * The settings with which a target was last opened, so that its files need not be found again.
   */
  public Spec lastUsed(String id) {
    return parse(preferences.get(PREFIX + "used." + id, id)).orElse(new Spec(id, Map.of()));
  }

  public void editTarget(Map<String, String> settings) {
    target = new Spec(target.id(), settings);
    edited();
  }

  /** Replaces the whole set-up but for its options. */
  public void load(Spec spec, List<Spec> ticked, List<String> expressions) {
    choices.clear();
    ticked.forEach(sampler -> choices.add(new Choice(sampler, true)));
    setTarget(spec);
    estimates = String.join("; ", expressions);
    listSamplers(samplers);
  }

  /** The installed samplers. One that has gone keeps its line, unseen, in case it is reloading. */
  public List<Choice> choices() {
    return choices.stream().filter(choice -> samplers.containsKey(choice.spec.id())).toList();
  }

  public Descriptor descriptor(Choice choice) {
    return Objects.requireNonNull(samplers.get(choice.spec.id()));
  }

  public void tick(Choice choice, boolean ticked) {
    choice.ticked = ticked;
    pickSampler = false;
    changed.fire();
  }

  public void edit(Choice choice, Map<String, String> settings) {
    choice.spec = new Spec(choice.spec.id(), settings);
    edited();
  }

  /** Enters a sampler again, below itself. */
  public Choice addAgain(Choice choice) {
    Choice twin = new Choice(choice.spec, true);
    choice.ticked = true;
    choices.add(choices.indexOf(choice) + 1, twin);
    changed.fire();
    return twin;
  }

  public void remove(Choice twin) {
    choices.remove(twin);
    changed.fire();
  }

  /** The ticked samplers, those that do not fit included. */
  public List<Spec> ticked() {
    return choices().stream().filter(Choice::isTicked).map(Choice::spec).toList();
  }

  public Map<String, String> options() {
    return options;
  }

  public void editOptions(Map<String, String> typed) {
    options = typed;
    changed.fire();
  }

  public String optionsInWords() {
    try {
      return new Options(options).inWords();
    } catch (InputException e) {
      return "a value is not allowed";
    }
  }

  /** Expressions with semicolons between them. */
  public String estimates() {
    return estimates;
  }

  public void editEstimates(String typed) {
    estimates = typed;
    changed.fire();
  }

  /**
   * The expressions in a field's text. Unbalanced text is one, for the parser to find fault with.
   */
  public static List<String> expressions(String typed) {
    try {
      return Spec.split(typed, ';').stream().filter(part -> !part.isEmpty()).toList();
    } catch (InputException e) {
      return List.of(typed);
    }
  }

  /** One request for each ticked sampler. Throws {@link InputException} if there can be none. */
  public List<RunRequest> runs() {
    return new Options(options).runs(subject(), needed());
  }

  /** Throws {@link InputException} if the set-up makes no comparison. */
  public ComparisonRequest comparison() {
    return new Options(options).comparison(subject(), needed());
  }

  /** Takes in the samplers that are installed now, by id and highest rank first. */
  void listSamplers(Map<String, Descriptor> installed) {
    boolean first = samplers.isEmpty() || installed.equals(samplers);
    Set<String> known =
        choices.stream().map(choice -> choice.spec.id()).collect(Collectors.toSet());
    samplers = installed;
    // A sampler that has just been dropped in goes where it will be seen.
    choices.addAll(
        first ? choices.size() : 0,
        installed.keySet().stream()
            .filter(id -> !known.contains(id))
            .map(id -> new Choice(new Spec(id, Map.of()), false))
            .toList());
    trial = null;
    assess();
  }

  void remember() {
    preferences.put(PREFIX + "target", target.toString());
    preferences.put(
        PREFIX + "samplers",
        ticked().stream().map(Spec::toString).collect(Collectors.joining("\n")));
    preferences.put(PREFIX + "options", new Spec("options", options).toString());
    preferences.put(PREFIX + "estimates", estimates);
  }

  /** Returns false if no set-up was remembered. */
  boolean recall() {
    Optional<Spec> last =
        parse(preferences.get(PREFIX + "target", "")).filter(spec -> !spec.id().isEmpty());
    last.ifPresent(
        spec -> {
          options =
              parse(preferences.get(PREFIX + "options", "")).map(Spec::settings).orElse(Map.of());
          load(
              spec,
              preferences
                  .get(PREFIX + "samplers", "")
                  .lines()
                  .flatMap(line -> parse(line).stream())
                  .toList(),
              expressions(preferences.get(PREFIX + "estimates", "")));
        });
    return last.isPresent();
  }

  void close() {
    typing.stop();
    worker.cancel();
  }

  private static Optional<Spec> parse(String text) {
    try {
      return Optional.of(Spec.parse(text));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private RunRequest subject() {
    if (target.id().isEmpty()) {
      throw new InputException("Choose a target first.");
    }
    return RunRequest.of(target).withEstimates(expressions(estimates));
  }

  private List<Spec> needed() {
    if (ticked().isEmpty()) {
      throw new InputException("Tick at least one sampler.");
    }
    return ticked();
  }

  private Optional<Trial> current() {
    return Optional.ofNullable(trial).filter(last -> last.spec().equals(target));
  }

  private void edited() {
    typing.restart();
    changed.fire();
  }

  private void assess() {
    Spec spec = target;
    Optional<OpenTarget> ready = opened();
    List<Spec> specs = choices().stream().map(Choice::spec).toList();
    if (!spec.id().isEmpty()) {
      worker.replace(() -> trial(spec, ready, specs), this::accept);
    }
    changed.fire();
  }

  private Trial trial(Spec spec, Optional<OpenTarget> ready, List<Spec> specs) {
    try {
      OpenTarget opened = ready.orElseGet(() -> engine.openTarget(spec));
      Map<Spec, String> objections = new HashMap<>();
      specs.forEach(
          sampler ->
              engine
                  .catalog()
                  .objection(sampler, opened.model())
                  .ifPresent(reason -> objections.put(sampler, reason)));
      return new Trial(spec, Optional.of(opened), "", objections);
    } catch (InputException e) {
      return new Trial(spec, Optional.empty(), Failures.describe(e), Map.of());
    }
  }

  private void accept(Trial result) {
    trial = result;
    if (result.target().isPresent()) {
      preferences.put(PREFIX + "used." + result.spec().id(), result.spec().toString());
      if (pickSampler) {
        pickSampler = false;
        fitToNewTarget();
      }
    }
    changed.fire();
  }

  /** Unticks what no longer fits, ticks the best if nothing is left, and puts the useful first. */
  private void fitToNewTarget() {
    choices.stream()
        .filter(choice -> !objection(choice).isEmpty())
        .forEach(choice -> choice.ticked = false);
    List<String> byRank = List.copyOf(samplers.keySet());
    choices.sort(
        Comparator.comparing((Choice choice) -> !objection(choice).isEmpty())
            .thenComparing(choice -> choice.ticked ? -1 : byRank.indexOf(choice.spec.id())));
    if (ticked().isEmpty()) {
      choices().stream()
          .filter(choice -> objection(choice).isEmpty())
          .findFirst()
          .ifPresent(choice -> choice.ticked = true);
    }
  }
}
