package org.fermiac.executors.slurm;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;

/** The forms of a time limit that sbatch(1) lists. */
final class SlurmTime {
  private static final Pattern FORM =
      Pattern.compile("(?:(\\d{1,6})-)?(\\d{1,9})(?::(\\d{1,6}))?(?::(\\d{1,6}))?");

  private SlurmTime() {}

  /** Slurm rounds up to a minute, and takes zero to mean no limit. */
  static long seconds(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "\""
              + text
              + "\" is not a time that Slurm reads. Write minutes, hours:minutes:seconds or days-hours.");
    }
    long[] n =
        IntStream.rangeClosed(1, 4)
            .mapToLong(i -> parts.group(i) == null ? 0 : Long.parseLong(parts.group(i)))
            .toArray();
    boolean startsWithHours = parts.group(1) != null || parts.group(4) != null;
    long seconds =
        startsWithHours ? 86_400 * n[0] + 3600 * n[1] + 60 * n[2] + n[3] : 60 * n[1] + n[2];
    return seconds == 0 ? Integer.MAX_VALUE : (seconds + 59) / 60 * 60;
  }
}
