package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * One Choco model of a whole problem with its data rules, solved by branch and bound. It is meant
 * to be as good as such a model gets with care: no symmetry among vehicles, propagation in both
 * directions, an assignment bound with reduced-cost filtering, and a search that builds one route
 * at a time, which did better on Solomon's problems than weighted degrees or restarts.
 */
public final class WholeModel {
  private final Model model = new Model("whole", SettingsBuilder.init().setWarnUser(false));
  private final WholeData data;
  private final Routes routes;

  /** What a search has established, with its best plan as the checker has worked it out. */
  public record Answer(Status status, @Nullable Plan plan) {}

  private WholeModel(Problem problem) {
    Scope.require(problem);
    data = new WholeData(problem);
    routes = new Routes(model, data);
    postRules(problem.rules());
    IntVar total = model.intVar(0, data.mostCost(), true);
    // Each leg is counted at its tail, or at its head if it leaves a depot.
    IntVar[] legs = new IntVar[2 * data.customers()];
    for (int i = 0; i < data.customers(); i++) {
      int[] onwards = new int[data.nodes()];
      int[] out = new int[data.nodes()];
      for (int j = 0; j < data.nodes(); j++) {
        onwards[j] = data.cost(i, j);
        out[j] = j < data.customers() ? 0 : data.cost(j, i);
      }
      legs[2 * i] = routes.lookUp(routes.next[i], onwards);
      legs[2 * i + 1] = routes.lookUp(routes.previous[i], out);
    }
    model.sum(legs, "=", total).post();
    AssignmentPropagator assignment = new AssignmentPropagator(routes, total);
    new Constraint("assignment", assignment).post();
    model.setObjective(Model.MINIMIZE, total);
    chooseSearch(assignment);
  }

  /**
   * Searches until there is a proof or {@code stop} says so.
   *
   * @throws InputException for a rule that is code, a feature that {@link Scope} names, or figures
   *     that 32 bits cannot hold exactly
   */
  public static Answer solve(Problem problem, BooleanSupplier stop) {
    return solve(problem, stop, plan -> {}, nodes -> {});
  }

  /** The same, telling of each better plan and, often, of the number of nodes. */
  public static Answer solve(
      Problem problem, BooleanSupplier stop, Consumer<Plan> onPlan, LongConsumer onNodes) {
    if (problem.customers().isEmpty()) {
      Plan empty = Checker.check(problem, Plan.builder().build()).plan();
      onPlan.accept(empty);
      return new Answer(Status.OPTIMAL, empty);
    }
    WholeModel whole = new WholeModel(problem);
    Solver solver = whole.model.getSolver();
    solver.addStopCriterion(
        () -> {
          onNodes.accept(solver.getNodeCount());
          return stop.getAsBoolean();
        });
    Plan best = null;
    while (solver.solve()) {
      best = whole.plan();
      onPlan.accept(best);
    }
    if (solver.isStopCriterionMet()) {
      return new Answer(best == null ? Status.UNKNOWN : Status.FEASIBLE, best);
    }
    return new Answer(best == null ? Status.INFEASIBLE : Status.OPTIMAL, best);
  }

  private void postRules(List<Rule> rules) {
    SequenceConstraints sequences = new SequenceConstraints(routes);
    List<Rule.Break> breaks = new ArrayList<>();
    List<Rule.WorkLimit> limits = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule instanceof Rule.Tested || rule instanceof Rule.Coded) {
        throw new InputException(
            "rules", "the whole-problem model cannot run " + rule.name(), "give data rules only");
      } else if (rule instanceof Rule.Break rest) {
        breaks.add(rest);
      } else if (rule instanceof Rule.WorkLimit limit) {
        limits.add(limit);
      } else {
        sequences.post(rule);
      }
    }
    if (!breaks.isEmpty() || !limits.isEmpty()) {
      TimetableConstraints timetable = new TimetableConstraints(routes);
      breaks.forEach(timetable::post);
      if (!limits.isEmpty()) {
        timetable.post(limits);
      }
    }
  }

  /**
   * Successors, then the depots left from, then the timetable: its alternatives before its times.
   */
  private void chooseSearch(AssignmentPropagator assignment) {
    IntVar[] rest = model.retrieveIntVars(true);
    Arrays.sort(rest, Comparator.comparing(variable -> !variable.isBool()));
    List<IntVar> next = List.of(routes.next);
    model
        .getSolver()
        .setSearch(
            Search.lastConflict(
                Search.intVarSearch(
                    this::mostUrgent,
                    variable -> cheapest(assignment, next.indexOf(variable)),
                    routes.next)),
            Search.inputOrderLBSearch(routes.previous),
            Search.lastConflict(
                Search.intVarSearch(
                    new InputOrder<>(model),
                    variable -> (variable.getLB() + variable.getUB()) >> 1,
                    DecisionOperatorFactory.makeIntSplit(),
                    rest)));
  }

  /** The open successor of a customer whose predecessor is known, or else of the most urgent. */
  private @Nullable IntVar mostUrgent(IntVar[] next) {
    return IntStream.range(0, next.length)
        .filter(i -> !next[i].isInstantiated())
        .boxed()
        .min(
            Comparator.comparing((Integer i) -> !routes.previous[i].isInstantiated())
                .thenComparingInt(i -> routes.start[i].getUB()))
        .map(i -> next[i])
        .orElse(null);
  }

  private int cheapest(AssignmentPropagator assignment, int customer) {
    return IntStream.range(0, data.nodes())
        .filter(routes.next[customer]::contains)
        .boxed()
        .min(Comparator.comparingLong(head -> assignment.reducedCost(customer, head)))
        .orElseThrow();
  }

  private Plan plan() {
    Problem problem = data.problem();
    Plan.Builder plan = Plan.builder();
    for (int first = 0; first < data.customers(); first++) {
      int type = routes.previous[first].getValue() - data.customers();
      if (type >= 0) {
        List<String> stops = new ArrayList<>();
        for (int i = first; i < data.customers(); i = routes.next[i].getValue()) {
          stops.add(problem.customers().get(i).id());
        }
        plan.route(problem.vehicleTypes().get(type).id(), stops);
      }
    }
    Verdict verdict = Checker.check(problem, plan.build());
    if (!verdict.feasible()) {
      throw new IllegalStateException("the checker rejects a solution: " + verdict.violations());
    }
    return verdict.plan();
  }
}
