package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.cli.internal.output.RouteOutlines;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.PlanFiles;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import dev.colonnade.instances.RuleFiles;
import dev.colonnade.instances.Verdict;
import dev.colonnade.instances.internal.formats.Format;
import dev.colonnade.instances.internal.formats.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Vehicle routing, in every {@link ProblemFormat}. */
final class RoutingFamily implements Family {
  /** The words of {@code --objective}. */
  private enum Aim {
    COST,
    VEHICLES
  }

  @Override
  public List<String> formats() {
    List<String> names = new ArrayList<>();
    for (ProblemFormat format : ProblemFormat.values()) {
      names.add(Words.of(format));
    }
    return names;
  }

  private static ProblemFormat named(String format) {
    return Words.parse("--format", format, ProblemFormat.values());
  }

  @Override
  public boolean recognises(String format, Source source) {
    return Format.of(named(format)).recognises(source);
  }

  @Override
  public Job read(String format, Source source, ProblemOptions options) {
    List<String> warnings = new ArrayList<>();
    Problem problem =
        Format.of(named(format)).read(source, options.sheets().supplement(warnings::add));
    if (options.rules().isPresent()) {
      // Before customers are cut off, so that one rules file serves every size.
      problem = problem.withRules(RuleFiles.read(options.rules().get(), problem));
    }
    return new Routing(adjust(problem, options), warnings);
  }

  /** The problem of a job that must be of this family. */
  static Problem problemOf(Job job, Path file) {
    if (job instanceof Routing routing) {
      return routing.problem;
    }
    throw new InputException("", "this is no routing problem", "give a file of one")
        .at(file.toString(), 0);
  }

  private static Problem adjust(Problem read, ProblemOptions options) {
    Problem problem = read;
    if (options.customers().isPresent()) {
      problem = problem.withFirstCustomers(options.customers().get());
    }
    if (options.vehicles().isPresent()) {
      problem = problem.withVehicles(options.vehicles().get());
    }
    if (options.rounding().isPresent()) {
      problem = problem.withRounding(options.rounding().get());
    }
    Optional<Aim> aim = options.objective(Aim.values());
    if (aim.isPresent()) {
      problem =
          problem.withObjective(
              aim.get() == Aim.COST ? Objective.COST : Objective.VEHICLES_THEN_COST);
    }
    return options.rideAlone() ? problem.withRidesAlone() : problem;
  }

  @Override
  public String generate(String format, GenerateOptions options) {
    options.allow(format, "--kind", "--layout");
    Generator.Kind kind = options.kind().orElse(kindOf(named(format)));
    Problem problem = Generator.generate(kind, options.layout(), options.size(), options.seed());
    String name = Words.of(options.layout()) + "-" + options.size() + "-" + options.seed();
    return ProblemFiles.toText(problem, named(format), name);
  }

  private static Generator.Kind kindOf(ProblemFormat format) {
    for (Generator.Kind kind : Generator.Kind.values()) {
      if (kind.format() == format) {
        return kind;
      }
    }
    boolean requests = format == ProblemFormat.LI_LIM || format == ProblemFormat.ROPKE_CORDEAU;
    return requests ? Generator.Kind.PICKUP_DELIVERY : Generator.Kind.TIME_WINDOWS;
  }

  record Routing(Problem problem, List<String> warnings) implements Job {
    @Override
    public Optional<Problem> routing() {
      return Optional.of(problem);
    }

    @Override
    public int size() {
      return problem.customers().size();
    }

    @Override
    public String summary() {
      return Words.counted(size(), "customer") + ", rounding " + rounding();
    }

    @Override
    public String rounding() {
      return Words.of(problem.rounding());
    }

    @Override
    public Map<String, Object> facts() {
      String objective = Words.of(problem.objective());
      return problem.requests().isEmpty()
          ? Map.of("objective", objective)
          : Map.of("objective", objective, "requests", problem.requests().size());
    }

    @Override
    public Result solve(Solver solver, Optional<Plan> initial) {
      return initial.isPresent() ? solver.solve(problem, initial.get()) : solver.solve(problem);
    }

    @Override
    public Plan readPlan(Path file) {
      return PlanFiles.read(file, problem);
    }

    @Override
    public Verdict check(Plan plan) {
      return Checker.check(problem, plan);
    }

    @Override
    public Outline outline(Optional<Plan> plan) {
      return RouteOutlines.of(problem, plan.orElseGet(Plan.builder()::build));
    }

    @Override
    public boolean fewestFirst() {
      return problem.objective() == Objective.VEHICLES_THEN_COST;
    }

    @Override
    public boolean hasSol() {
      return true;
    }

    @Override
    public void writeSol(Path file, Plan plan) {
      PlanFiles.write(file, problem, plan);
    }
  }
}
