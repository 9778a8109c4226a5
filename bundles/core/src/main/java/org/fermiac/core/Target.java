package org.fermiac.core;

import java.util.List;

/** A family of distributions, such as "funnel" or "a Stan program". */
public interface Target extends Plugin {
  /**
   * Picks one member of the family.
   *
   * @throws InputException if the settings, or the files that they name, cannot be used
   */
  Model open(Settings settings);

  /**
   * Endings, without the dot, of files that users may name in place of this target's id. The file
   * becomes the value of the first declared setting.
   */
  default List<String> fileExtensions() {
    return List.of();
  }

  /** Members of the family that are ready to run. */
  default List<Example> examples() {
    return List.of();
  }
}
