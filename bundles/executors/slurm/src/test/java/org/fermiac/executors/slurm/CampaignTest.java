package org.fermiac.executors.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Batch;
import org.fermiac.core.InputException;
import org.fermiac.core.Settings;
import org.junit.jupiter.api.Test;

class CampaignTest {
  /**
   * A study and a cluster in one. Each job ends as the script says, and does its tasks if it
   * completes.
   */
  private static final class Pretence implements Batch, Cluster {
    final List<String> pending = new ArrayList<>();
    final List<List<List<String>>> arrays = new ArrayList<>();
    final List<Job> jobs = new ArrayList<>();
    final Deque<String> endings = new ArrayDeque<>();
    final List<Long> pauses = new ArrayList<>();
    final List<String> options = new ArrayList<>();
    final String settings;
    int largestArray = 1001;
    Runnable eachPause = () -> {};

    Pretence(int tasks, String settings) {
      IntStream.range(0, tasks).forEach(i -> pending.add("task-" + i));
      this.settings = settings;
    }

    void run() throws InterruptedException {
      new Campaign(
              this,
              this,
              millis -> {
                pauses.add(millis);
                eachPause.run();
              })
          .run();
    }

    @Override
    public Settings settings() {
      return Settings.of(new SlurmExecutor().descriptor(), settings);
    }

    @Override
    public Path folder() {
      return Path.of("logs");
    }

    @Override
    public List<String> pending() {
      return List.copyOf(pending);
    }

    @Override
    public double expectedSeconds(String task) {
      return 10;
    }

    @Override
    public List<String> command(long mostSeconds) {
      return List.of(Long.toString(mostSeconds));
    }

    @Override
    public void tell(String message) {}

    @Override
    public int largestArray() {
      return largestArray;
    }

    @Override
    public String submit(
        List<List<String>> packs, boolean asArray, List<String> given, List<String> command) {
      assertThat(asArray).isEqualTo(largestArray > 0);
      arrays.add(packs);
      options.addAll(given);
      options.addAll(command);
      for (List<String> pack : packs) {
        String state = endings.isEmpty() ? "COMPLETED" : endings.remove();
        jobs.add(new Job(arrays.size() + "_" + jobs.size(), state, "None"));
        if (state.equals("COMPLETED")) {
          pending.removeAll(pack);
        }
      }
      return Integer.toString(arrays.size());
    }

    @Override
    public List<Job> jobs() {
      return jobs;
    }

    @Override
    public void cancel() {
      jobs.clear();
    }
  }

  @Test
  void packsShortTasksAndKeepsArraysWithinTheClustersLimit() throws InterruptedException {
    Pretence study = new Pretence(21, "pack-seconds=30");
    study.largestArray = 3;
    study.run();
    assertThat(study.arrays).extracting(List::size).containsExactly(3, 3, 1);
    assertThat(study.arrays.get(0).get(0)).containsExactly("task-0", "task-1", "task-2");
    assertThat(study.pending).isEmpty();
  }

  @Test
  void submitsPlainJobsWhereArraysAreSwitchedOff() throws InterruptedException {
    Pretence study = new Pretence(2, "pack-seconds=1");
    study.largestArray = 0;
    study.run();
    assertThat(study.arrays).extracting(List::size).containsExactly(1, 1);
  }

  @Test
  void passesTheSettingsAndLeavesTimeToRecordAHang() throws InterruptedException {
    Pretence study = new Pretence(1, "partition=long,account=a b,time=1:40,memory=4G");
    study.run();
    assertThat(study.options)
        .containsExactly("--partition=long", "--account=a b", "--time=1:40", "--mem=4G", "102");
  }

  @Test
  void submitsAgainOnlyWhatWasPreempted() throws InterruptedException {
    Pretence study = new Pretence(3, "pack-seconds=1");
    study.endings.addAll(List.of("COMPLETED", "PREEMPTED", "COMPLETED"));
    study.run();
    assertThat(study.arrays.get(1)).containsExactly(List.of("task-1"));
  }

  @Test
  void givesUpOnJobsThatNeverFinishAnything() {
    Pretence study = new Pretence(1, "");
    study.endings.addAll(Collections.nCopies(10, "FAILED"));
    assertThatThrownBy(study::run).hasMessageContainingAll("3 submissions", "FAILED");
  }

  @Test
  void doesNotSubmitAgainWhatSomeoneCancelled() {
    Pretence study = new Pretence(1, "");
    study.endings.add("CANCELLED");
    assertThatThrownBy(study::run).hasMessageContaining("were cancelled");
    assertThat(study.arrays).hasSize(1);
  }

  @Test
  void waitsGentlyForAnEarlierClientsJobs() throws InterruptedException {
    Pretence study = new Pretence(1, "");
    study.jobs.add(new Cluster.Job("77_0", "RUNNING", "None"));
    study.eachPause =
        () -> {
          if (study.pauses.size() == 30) {
            study.jobs.clear();
            study.pending.clear();
          }
        };
    study.run();
    assertThat(study.arrays).isEmpty();
    assertThat(study.pauses).isSorted().startsWith(2000L).endsWith(60_000L);
  }

  @Test
  void readsEveryFormOfTimeInTheManual() {
    assertThat(
            Stream.of("30", "30:01", "2:00:00", "1-12", "1-0:30", "1-0:0:60")
                .map(SlurmTime::seconds))
        .containsExactly(1800L, 1860L, 7200L, 129_600L, 88_200L, 86_460L);
    assertThatThrownBy(() -> SlurmTime.seconds("2h")).isInstanceOf(InputException.class);
  }

  @Test
  void takesTheLowerOfTheTwoLimitsOnArrays() {
    assertThat(SlurmCommands.largestArray("MaxArraySize            = 1001\nMaxJobCount = 5\n"))
        .isEqualTo(1001);
    assertThat(
            SlurmCommands.largestArray(
                "MaxArraySize = 1001\nSchedulerParameters = bf_continue,max_array_tasks=50\n"))
        .isEqualTo(50);
  }
}
