package dev.colonnade.hybrid.internal;

import dev.colonnade.hybrid.internal.clash.Clash;
import dev.colonnade.hybrid.internal.clash.DirectClash;
import dev.colonnade.hybrid.internal.clash.Probe;
import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A routing problem as the subject of a solve. */
final class RoutingSubject implements Subject<Plan> {
  private final Problem problem;
  private final Translation translation;

  RoutingSubject(Problem problem) {
    this.problem = problem;
    translation = Translation.of(problem);
  }

  @Override
  public Network network() {
    return translation.network();
  }

  @Override
  public boolean isObstructed() {
    return !translation.obstacles().isEmpty() || DirectClash.exists(problem);
  }

  @Override
  public List<String> explain(Probe probe) {
    if (problem.rules().isEmpty() || !translation.obstacles().isEmpty()) {
      return translation.explainSearch();
    }
    Clash clash = Clash.within(problem, probe);
    return clash.rules().isEmpty()
        ? Translation.of(problem.withRules(List.of())).explainSearch()
        : clash.reasons();
  }

  @Override
  public Plan answer(List<Path> solution) {
    return translation.toPlan(solution);
  }

  @Override
  public Optional<List<Path>> paths(Plan plan) {
    return Optional.of(translation.toPaths(plan));
  }

  @Override
  public Plan plan(Plan answer) {
    return answer;
  }

  @Override
  public double value(Plan answer) {
    return translation.value(answer);
  }

  @Override
  public double userBound(double bound, @Nullable Plan best) {
    return translation.userBound(bound, best);
  }
}
