package org.fermiac.engine.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fermiac.engine.Bundles;
import org.fermiac.engine.Engine;
import org.fermiac.engine.OpenTarget;
import org.fermiac.engine.Plan;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.StoredInputs;
import org.fermiac.engine.compare.Repeats;
import org.fermiac.engine.compare.Score;
import org.fermiac.engine.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** Runs a study's tasks in this process, one at a time. */
final class TaskRunner {
  private final Engine engine;
  private final StudyFolder folder;
  private final Set<String> warm = new HashSet<>();
  private @Nullable OpenTarget target;
  private int targetIndex = -1;

  TaskRunner(Engine engine, StudyFolder folder) {
    this.engine = engine;
    this.folder = folder;
    Bundles.requireSame(
        folder.manifest().decode(json -> json.objects("bundles")), engine.catalog());
  }

  /**
   * Leaves the task's score in its folder, unless the thread is interrupted first.
   *
   * @throws InputException if something other than the sampler or the model is at fault
   */
  void run(StudyFolder.Task task) {
    if (folder.isDone(task)) {
      return;
    }
    Grid.Cell cell = task.cell();
    List<JsonObject> inputs = folder.inputs(cell);
    RunRequest request =
        StoredInputs.onCopies(cell.request(), inputs, folder.dataFolder(cell)).withThreads(1);
    if (target == null || targetIndex != cell.target()) {
      target = engine.openTarget(request.target());
      targetIndex = cell.target();
      StoredInputs.requireSameSources(target.model(), inputs);
    }
    Plan plan = engine.plan(request, target);
    if (warm.add(request.target().id() + " " + plan.settings().spec().id())) {
      Repeats.warmUp(engine, plan);
    }
    RunRecord record =
        Repeats.start(
                engine,
                Repeats.plan(plan, task.repeat()),
                folder.folder(task),
                inputs,
                folder.dataFolder(cell))
            .await();
    if (Repeats.ended(record)) {
      Repeats.keep(Score.of(Repeats.summarise(engine, record, 1)), folder.folder(task));
    }
  }
}
