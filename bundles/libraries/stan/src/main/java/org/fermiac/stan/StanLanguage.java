package org.fermiac.stan;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fermiac.stan.check.Checked;
import org.fermiac.stan.check.Functions;
import org.fermiac.stan.lower.Builtins;
import org.fermiac.stan.syntax.Includes;
import org.fermiac.stan.syntax.Keywords;
import org.fermiac.stan.syntax.Parser;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.ProgramException;
import org.fermiac.stan.syntax.Source;
import org.jspecify.annotations.Nullable;

/** What an editor needs to know of Stan. */
public final class StanLanguage {
  private StanLanguage() {}

  /**
   * A fault in a program. Lines and columns count from 1.
   *
   * @param file the included file in which it lies, or empty text for the program itself
   * @param length how many characters to mark
   */
  public record Fault(String file, int line, int column, int length, String message) {}

  /**
   * Parses and checks a program without its data, which takes milliseconds. Checking stops at the
   * first fault, so the list is short.
   *
   * @param folder where included files are, if the program has been saved
   */
  public static List<Fault> check(String source, @Nullable Path folder) {
    try {
      Checked.of(
          Parser.program(
              new Source("", source), folder == null ? Includes.NONE : new FolderIncludes(folder)),
          Builtins.ALL);
      return List.of();
    } catch (ProgramException e) {
      Position at = e.position();
      return List.of(
          new Fault(at.source().name(), at.line(), at.column(), at.length(), e.problem()));
    } catch (StackOverflowError e) {
      return List.of(new Fault("", 1, 1, 1, "Expressions are nested too deeply."));
    }
  }

  /** The words that start blocks and statements, or qualify declarations. */
  public static Set<String> keywords() {
    return new TreeSet<>(Keywords.CONTROL);
  }

  /** The words that name types. */
  public static Set<String> types() {
    return Keywords.types();
  }

  /** The names of the functions, and of the distributions as a tilde is followed by them. */
  public static Set<String> functions() {
    Set<String> names = Functions.publicNames(Builtins.ALL);
    names.addAll(names.stream().map(name -> name.replaceFirst("_lp[dm]f$", "")).toList());
    return names;
  }
}
