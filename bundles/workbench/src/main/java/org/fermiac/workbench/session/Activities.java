package org.fermiac.workbench.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.engine.Job;

/** The work that this window has started. What has ended stays listed until more is started. */
public final class Activities {
  private final List<Activity> all = new ArrayList<>();
  private final Signal changed = new Signal();
  private boolean wasBusy;

  /** Fires at every tick while anything runs. */
  public Signal changed() {
    return changed;
  }

  public List<Activity> all() {
    return List.copyOf(all);
  }

  public List<Activity> running() {
    return all.stream().filter(activity -> !activity.isDone()).toList();
  }

  public void add(List<? extends Activity> started) {
    all.removeIf(Activity::isDone);
    all.addAll(started);
    wasBusy = true;
    changed.fire();
  }

  Optional<Job> job(Path folder) {
    return all.stream()
        .filter(activity -> activity.folder().equals(folder))
        .flatMap(
            activity ->
                activity instanceof Activity.OfRun run ? Stream.of(run.job()) : Stream.empty())
        .findFirst();
  }

  /** Returns whether the last of the work has just ended. */
  boolean tick() {
    boolean busy = !running().isEmpty();
    boolean ended = wasBusy && !busy;
    if (busy || wasBusy) {
      changed.fire();
    }
    wasBusy = busy;
    return ended;
  }
}
