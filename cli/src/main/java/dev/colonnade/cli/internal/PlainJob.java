package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.PlanFiles;
import dev.colonnade.instances.Verdict;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A job whose plans are JSON with nothing but routes of named stops. */
record PlainJob(
    int size,
    String summary,
    Map<String, Object> facts,
    Function<Plan, Verdict> checker,
    Function<Plan, Outline> outliner,
    BiFunction<Solver, Optional<Plan>, Result> method)
    implements Job {

  @Override
  public Result solve(Solver solver, Optional<Plan> initial) {
    return method.apply(solver, initial);
  }

  @Override
  public Plan readPlan(Path file) {
    return PlanFiles.read(file);
  }

  @Override
  public Verdict check(Plan plan) {
    return checker.apply(plan);
  }

  @Override
  public Outline outline(Optional<Plan> plan) {
    return outliner.apply(plan.orElseGet(Plan.builder()::build));
  }
}
