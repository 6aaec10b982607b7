package dev.colonnade.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.internal.formats.Codec;
import dev.colonnade.instances.internal.formats.JsonText;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.json.RuleJson;
import dev.colonnade.instances.schedule.Checked;
import dev.colonnade.instances.schedule.Formulation;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Schedule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A problem that is stated as a model. The commands pass plans around, and a plan has no room for
 * arcs or deadheads, so the job remembers the solution behind each.
 *
 * @param <S> a solution in the problem's own terms
 */
abstract class ScheduleJob<S> implements Job {
  /** A stated cost may be rounded to cents. */
  private static final double COST_TOLERANCE = 0.005;

  private final Formulation<S> problem;
  private final Codec<?, S> codec;
  private final Map<Plan, S> behind = new ConcurrentHashMap<>();

  ScheduleJob(Formulation<S> problem, Codec<?, S> codec) {
    this.problem = problem;
    this.codec = codec;
  }

  abstract Checked<S> judge(S solution);

  abstract List<Plan.Route> routes(S solution);

  abstract Schedule schedule(S solution);

  /** For each route, what a person reads of it, before its vehicle and cost. */
  abstract List<String> lines(S solution);

  abstract Outline outlineOf(Optional<S> solution);

  /** What a route is called. */
  abstract String label();

  /** The problem's own rules, and those of {@code --rules}. */
  static List<Rule> rules(List<Rule> own, List<String> tasks, ProblemOptions options) {
    List<Rule> rules = new ArrayList<>(own);
    options
        .rules()
        .ifPresent(
            file ->
                rules.addAll(
                    RuleJson.read(JsonValue.parse(Source.read(file)), new LinkedHashSet<>(tasks))));
    return rules;
  }

  @Override
  public Result solve(Solver solver, Optional<Plan> initial) {
    Formulation<S> watched =
        new Formulation<>() {
          @Override
          public Model model() {
            return problem.model();
          }

          @Override
          public S interpret(Schedule schedule) {
            S solution = problem.interpret(schedule);
            behind.put(schedule.asPlan(), solution);
            return solution;
          }
        };
    return initial.isPresent()
        ? solver.solve(watched, schedule(solution(initial.get())))
        : solver.solve(watched);
  }

  private S solution(Plan plan) {
    return Objects.requireNonNull(behind.get(plan));
  }

  private Plan plan(S solution) {
    Plan.Builder builder = Plan.builder();
    List<Plan.Route> routes = routes(solution);
    routes.forEach(builder::route);
    builder.cost(routes.stream().mapToDouble(Plan.Route::cost).sum());
    Plan plan = builder.build();
    behind.put(plan, solution);
    return plan;
  }

  @Override
  public Plan readPlan(Path file) {
    return plan(codec.readSolution(file));
  }

  @Override
  public Verdict check(Plan stated) {
    Checked<S> checked = judge(solution(stated));
    Plan worked = plan(checked.solution());
    List<String> misstatements = new ArrayList<>();
    for (int i = 0; i < worked.routes().size() && checked.feasible(); i++) {
      double claimed = stated.routes().get(i).cost();
      double cost = worked.routes().get(i).cost();
      if (Math.abs(claimed - cost) > COST_TOLERANCE) {
        misstatements.add(
            "route "
                + (i + 1)
                + " costs "
                + Figures.brief(cost)
                + ", not "
                + Figures.brief(claimed));
      }
    }
    return Verdict.of(worked, checked.violations(), misstatements);
  }

  @Override
  public Outline outline(Optional<Plan> plan) {
    return outlineOf(plan.map(this::solution));
  }

  @Override
  public String text(Plan plan) {
    StringBuilder text = new StringBuilder();
    List<String> lines = lines(solution(plan));
    for (int i = 0; i < lines.size(); i++) {
      Plan.Route route = plan.routes().get(i);
      String details = " (" + route.vehicle() + ", cost " + Figures.brief(route.cost()) + ")";
      PlanText.line(text, label() + " " + (i + 1), lines.get(i) + details);
    }
    return text.toString();
  }

  @Override
  public void writeFields(JsonGenerator json, Plan plan) throws IOException {
    json.writeArrayFieldStart("routes");
    if (!plan.routes().isEmpty()) {
      for (JsonText route : codec.routeTexts(solution(plan))) {
        json.writeRawValue(route.toString());
      }
    }
    json.writeEndArray();
    Json.field(json, "unserved", List.of());
  }
}
