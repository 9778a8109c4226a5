package org.fermiac.engine.compare;

import java.util.List;
import org.fermiac.engine.Plan;

/**
 * A comparison that has been checked and can run.
 *
 * @param request the request with its seed filled in
 * @param samplers a plan for each sampler, whose seed is the root of its repeats' seeds
 */
public record ComparisonPlan(ComparisonRequest request, List<Plan> samplers) {
  public long seed() {
    return request.base().seed().orElseThrow();
  }

  public List<String> labels() {
    return Standing.labels(request.samplers());
  }
}
