package org.fermiac.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Validated values for a plug-in's declared settings. */
public final class Settings {
  private final Descriptor descriptor;
  private final Map<String, String> given;

  private Settings(Descriptor descriptor, Map<String, String> given) {
    this.descriptor = descriptor;
    this.given = Collections.unmodifiableMap(given);
  }

  /**
   * Checks typed values against their declarations.
   *
   * @throws InputException if a name is unknown, a value is not allowed or a required one is
   *     missing
   */
  public static Settings of(Descriptor descriptor, Map<String, String> typed) {
    Map<String, String> given = new LinkedHashMap<>();
    typed.forEach(
        (name, text) -> {
          Setting<?> setting = declared(descriptor, name);
          try {
            setting.parse(text);
          } catch (InputException e) {
            throw new InputException(descriptor.id() + ", setting " + e.getMessage(), e);
          }
          if (given.put(setting.name(), text) != null) {
            throw new InputException(descriptor.id() + ": " + setting.name() + " is set twice.");
          }
        });
    for (Setting<?> setting : descriptor.settings()) {
      if (setting.isRequired() && !given.containsKey(setting.name())) {
        throw missing(descriptor, setting);
      }
    }
    return new Settings(descriptor, given);
  }

  /** As {@link #of(Descriptor, Map)}, from text such as {@code steps=20,metric=dense}. */
  public static Settings of(Descriptor descriptor, String typed) {
    return of(descriptor, Spec.parse(descriptor.id() + ":" + typed).settings());
  }

  /**
   * The user's value, or else the default.
   *
   * @throws InputException if there is neither
   */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow(() -> missing(descriptor, setting));
  }

  /** The user's value, or else the default if there is one. */
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable(given.get(setting.name()))
        .or(setting::defaultText)
        .map(setting::parse);
  }

  /** Whether the user gave a value. */
  public boolean isGiven(Setting<?> setting) {
    return given.containsKey(setting.name());
  }

  /** The id with the values that the user gave, under their declared names. */
  public Spec spec() {
    return new Spec(descriptor.id(), given);
  }

  /** The text of every setting that has a value, defaults included, in declared order. */
  public Map<String, String> effective() {
    Map<String, String> all = new LinkedHashMap<>();
    for (Setting<?> setting : descriptor.settings()) {
      Optional.ofNullable(given.get(setting.name()))
          .or(setting::defaultText)
          .ifPresent(text -> all.put(setting.name(), text));
    }
    return all;
  }

  private static Setting<?> declared(Descriptor descriptor, String name) {
    List<Setting<?>> settings = descriptor.settings();
    Optional<Setting<?>> found = descriptor.setting(name);
    if (found.isPresent()) {
      return found.get();
    }
    if (name.equals(Setting.DATA) || name.equals(Setting.GIVEN)) {
      throw new InputException(descriptor.id() + " does not take --" + name + ".");
    }
    if (settings.isEmpty()) {
      throw new InputException(descriptor.id() + " has no settings.");
    }
    throw new InputException(
        descriptor.id()
            + " has no setting \""
            + name
            + "\". "
            + Names.suggestion(name, settings.stream().map(Setting::name).toList()));
  }

  private static InputException missing(Descriptor descriptor, Setting<?> setting) {
    String form =
        setting.name().equals(Setting.DATA)
            ? "--data FILE"
            : "the setting " + setting.name() + "=…";
    return new InputException(descriptor.id() + " needs " + form + ". " + setting.description());
  }
}
