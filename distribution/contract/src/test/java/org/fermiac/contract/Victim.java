package org.fermiac.contract;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.fermiac.core.Chain;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Sampler;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Job;
import org.fermiac.engine.Plan;
import org.fermiac.engine.Registered;
import org.fermiac.engine.RunRequest;

/** A process that runs one chain slowly from a given step on, and says when it may be killed. */
final class Victim {
  static final String READY = "kill me";

  private Victim() {}

  /**
   * Its arguments: a sampler, a target, a folder, and the steps of a checkpoint, of death and of
   * the end.
   */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[2]);
    int checkpoint = Integer.parseInt(arguments[3]);
    int death = Integer.parseInt(arguments[4]);
    int last = Integer.parseInt(arguments[5]);
    Engine engine = Engine.ofClassPath();
    CompletableFuture<Job> first = new CompletableFuture<>();
    Plan plan =
        counting(
            plan(engine, arguments[0], arguments[1]),
            step -> {
              if (step == checkpoint) {
                first.join().cancel();
              } else if (step == death) {
                System.out.println(READY);
              } else if (step > death) {
                // Slowly, so that rows are still being flushed when the end comes, and never the
                // last step.
                java.util.concurrent.locks.LockSupport.parkNanos(
                    TimeUnit.MILLISECONDS.toNanos(step == last ? 600_000 : 20));
              }
            });
    first.complete(engine.start(plan, folder));
    first.join().await();
    engine.resume(plan, folder).await();
  }

  static Plan plan(Engine engine, String sampler, String target) {
    return engine.plan(
        RunRequest.of(target)
            .withSampler(sampler)
            .withSeed(3)
            .withChains(2)
            .withThreads(1)
            .withWarmup(150)
            .withDraws(150));
  }

  /**
   * The same plan, whose sampler announces the number of each step that any of its chains begins.
   */
  static Plan counting(Plan plan, IntConsumer eachStep) {
    AtomicInteger steps = new AtomicInteger();
    Sampler real = plan.sampler().service();
    Object sampler =
        Proxy.newProxyInstance(
            Victim.class.getClassLoader(),
            new Class<?>[] {Sampler.class},
            (proxy, method, arguments) -> {
              Object result = method.invoke(real, arguments);
              if (!(result instanceof Chain chain)) {
                return result;
              }
              return Proxy.newProxyInstance(
                  Victim.class.getClassLoader(),
                  new Class<?>[] {chain instanceof MarkovChain ? MarkovChain.class : Chain.class},
                  (self, call, values) -> {
                    if (call.getName().equals("step")) {
                      eachStep.accept(steps.incrementAndGet());
                    }
                    return call.invoke(chain, values);
                  });
            });
    return new Plan(
        plan.request(),
        plan.target(),
        new Registered<>((Sampler) sampler, plan.sampler().bundle(), plan.sampler().version()),
        plan.settings(),
        false,
        plan.init());
  }
}
