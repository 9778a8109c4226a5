package org.fermiac.executors.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.fermiac.core.InputException;

/**
 * Speaks to Slurm through its commands. No shell stands between, and no user's text is in a script.
 */
final class SlurmCommands implements Cluster {
  /**
   * The whole batch script. Its arguments are a folder and a command. It opens its own log, since
   * sbatch would expand any % in the name of the study's folder.
   */
  private static final String SCRIPT =
      """
      #!/bin/sh
      job=$1/${SLURM_ARRAY_TASK_ID:-0}
      shift
      exec "$@" "$job.tasks" >>"$job.log" 2>&1
      """;

  private static final long PATIENCE_SECONDS = 120;

  private final Path folder;
  private final String jobName;

  /** Jobs are named after the folder, so a later client finds them with no record of their ids. */
  SlurmCommands(Path folder) {
    try {
      this.folder = folder.toRealPath();
    } catch (IOException e) {
      throw new InputException("Cannot read " + folder + ".", e);
    }
    this.jobName =
        "fermiac-"
            + UUID.nameUUIDFromBytes(this.folder.toString().getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 13);
  }

  static void requireInstalled() {
    List<String> folders =
        List.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1));
    for (String command : List.of("sbatch", "squeue", "scontrol", "scancel")) {
      if (folders.stream()
          .noneMatch(folder -> new File(folder.isEmpty() ? "." : folder, command).canExecute())) {
        throw new InputException(
            "Slurm's "
                + command
                + " is not on the PATH. Run this on the cluster's login node, or use --executor local.");
      }
    }
  }

  @Override
  public int largestArray() throws InterruptedException {
    return largestArray(run(List.of("scontrol", "show", "config")));
  }

  /**
   * Indices stop one short of MaxArraySize, and max_array_tasks may be lower still: slurm.conf(5).
   */
  static int largestArray(String config) {
    return Pattern.compile("(?im)^MaxArraySize\\s*=\\s*(\\d+)|\\bmax_array_tasks=(\\d+)")
        .matcher(config)
        .results()
        .mapToInt(
            found -> Integer.parseInt(found.group(1) == null ? found.group(2) : found.group(1)))
        .min()
        .orElse(0);
  }

  @Override
  public String submit(
      List<List<String>> packs, boolean asArray, List<String> options, List<String> command)
      throws InterruptedException {
    Path array;
    try {
      int number = 1;
      while (Files.exists(folder.resolve("array-" + number))) {
        number++;
      }
      array = Files.createDirectory(folder.resolve("array-" + number));
      Files.writeString(array.resolve("job.sh"), SCRIPT);
      for (int i = 0; i < packs.size(); i++) {
        Files.write(array.resolve(i + ".tasks"), packs.get(i));
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write the jobs' files in " + folder + ": " + e.getMessage() + ".", e);
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--requeue",
                "--ntasks=1",
                "--cpus-per-task=1",
                "--output=/dev/null",
                "--job-name=" + jobName,
                "--chdir=" + array));
    if (asArray) {
      words.add("--array=0-" + (packs.size() - 1));
    }
    words.addAll(options);
    words.addAll(List.of(array.resolve("job.sh").toString(), array.toString()));
    words.addAll(command);
    String reply = run(words);
    return reply
        .lines()
        .map(line -> line.replaceFirst(";.*", "").strip())
        .filter(line -> line.matches("\\d+"))
        .findFirst()
        .orElseThrow(() -> new InputException("sbatch gave no job id. It said: " + reply.strip()));
  }

  @Override
  public List<Job> jobs() throws InterruptedException {
    return run(List.of(
            "squeue",
            "--noheader",
            "--array",
            "--all",
            "--states=all",
            "--name=" + jobName,
            "--format=%i|%T|%r"))
        .lines()
        .map(line -> line.strip().split("\\|", -1))
        .filter(fields -> fields.length == 3)
        .map(fields -> new Job(fields[0], fields[1], fields[2]))
        .toList();
  }

  @Override
  public void cancel() throws InterruptedException {
    run(List.of("scancel", "--name=" + jobName));
  }

  private String run(List<String> words) throws InterruptedException {
    String name = words.get(0);
    try {
      Path output = Files.createTempFile("fermiac-" + name, ".txt");
      try {
        ProcessBuilder builder =
            new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(output.toFile());
        // These would filter the list of jobs, or make sbatch wait for them.
        builder
            .environment()
            .keySet()
            .removeIf(
                key ->
                    key.startsWith("SQUEUE_")
                        || key.startsWith("SCANCEL_")
                        || key.equals("SBATCH_WAIT"));
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          process.destroyForcibly();
          throw new InputException(name + " did not answer in " + PATIENCE_SECONDS + " s.");
        }
        String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
        if (process.exitValue() != 0) {
          throw new InputException(name + " failed. It said: " + text.strip().replace('\n', ' '));
        }
        return text;
      } finally {
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new InputException("Cannot run " + name + ": " + e.getMessage() + ".", e);
    }
  }
}
