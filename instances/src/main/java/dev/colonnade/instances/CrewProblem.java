package dev.colonnade.instances;

import dev.colonnade.instances.internal.formats.CrewOrlib;
import dev.colonnade.instances.internal.formats.Source;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Crew scheduling as Beasley and Cao (1996) state it: exactly so many crews do each task once, at
 * the least cost of their transitions. Every crew has a task, and none works longer than a limit
 * from its first start to its last finish.
 *
 * <pre>{@code
 * CrewProblem problem = CrewProblem.builder(1, 480)
 *     .task("a", 0, 200).task("b", 230, 400)
 *     .transition("a", "b", 30)
 *     .build();
 * }</pre>
 *
 * <p>Tasks are numbered as they were added. Immutable. Bad data throws an {@link InputException}.
 */
public final class CrewProblem {
  /** The table of transitions is quadratic in this. */
  private static final int MOST_TASKS = 5000;

  private final int crews;
  private final int limit;
  private final LegTable transitions;
  private final List<Integer> starts;
  private final List<Integer> finishes;

  private CrewProblem(
      int crews, int limit, LegTable transitions, List<Integer> starts, List<Integer> finishes) {
    if (crews < 0) {
      throw new InputException("crews", "there are " + crews + " crews", "give 0 or more");
    }
    this.crews = crews;
    this.limit = limit;
    this.transitions = transitions;
    this.starts = List.copyOf(starts);
    this.finishes = List.copyOf(finishes);
  }

  /** Starts a problem for exactly so many crews, each of which works at most so long. */
  public static Builder builder(int crews, int timeLimit) {
    return new Builder(crews, timeLimit);
  }

  /** Reads a file of the OR-Library, which does not hold the number of crews. */
  public static CrewProblem read(Path file, int crews) {
    return CrewOrlib.read(Source.read(file), crews);
  }

  /**
   * The same problem for the same arguments. It has a third as many crews as tasks, rounded up, and
   * is feasible with any number from there to that of the tasks.
   */
  public static CrewProblem generate(int tasks, long seed) {
    return new TaskGenerator(tasks, MOST_TASKS, seed).crews();
  }

  public int crews() {
    return crews;
  }

  public int timeLimit() {
    return limit;
  }

  /** The number of tasks. */
  public int size() {
    return starts.size();
  }

  public String id(int task) {
    return transitions.id(task);
  }

  public int start(int task) {
    return starts.get(task);
  }

  public int finish(int task) {
    return finishes.get(task);
  }

  /** The cost of doing one task right after another; infinite if that is not allowed. */
  public double cost(int from, int to) {
    return transitions.get(from, to);
  }

  public CrewProblem withCrews(int count) {
    return new CrewProblem(count, limit, transitions, starts, finishes);
  }

  public CrewProblem withFirstTasks(int count) {
    int size = transitions.prefix(count, 0);
    return new CrewProblem(
        crews, limit, transitions.head(size), starts.subList(0, size), finishes.subList(0, size));
  }

  /** Tests a plan from any solver, and works out its cost. */
  public Verdict check(Plan plan) {
    PlanAudit audit = new PlanAudit(transitions, 0, "task");
    for (Plan.Route route : plan.routes()) {
      List<Integer> tasks = audit.tasks(route);
      if (!tasks.isEmpty()) {
        check(route, tasks, audit);
      }
    }
    if (audit.routeCount() != crews) {
      audit.violation("the plan has " + audit.routeCount() + " crews, not exactly " + crews);
    }
    return audit.verdict(plan);
  }

  private void check(Plan.Route given, List<Integer> tasks, PlanAudit audit) {
    long from = start(tasks.get(0));
    long to = finish(tasks.get(tasks.size() - 1));
    if (to - from > limit) {
      audit.violation(
          "crew " + (audit.routeCount() + 1) + " works " + (to - from) + ", more than " + limit);
    }
    Plan.RouteBuilder route =
        Plan.Route.builder("crew").departure((double) from).returnTime((double) to);
    BigDecimal cost = BigDecimal.ZERO;
    for (int i = 0; i < tasks.size(); i++) {
      cost = i == 0 ? cost : cost.add(audit.leg(tasks.get(i - 1), tasks.get(i)));
      route.stop(id(tasks.get(i)), Double.NaN, start(tasks.get(i)));
    }
    audit.add(given, route, cost);
  }

  @Override
  public String toString() {
    return size() + " tasks for " + crews + " crews";
  }

  /** Collects a problem; a task comes before its transitions. Not thread-safe. */
  public static final class Builder {
    private final int crews;
    private final int limit;
    private final LegTable transitions = new LegTable("task", MOST_TASKS);
    private final List<Integer> starts = new ArrayList<>();
    private final List<Integer> finishes = new ArrayList<>();

    private Builder(int crews, int limit) {
      this.crews = crews;
      this.limit = (int) Fields.amount("a crew", "time limit", limit);
    }

    public Builder task(String id, int start, int finish) {
      TripProblem.requireForward("task " + id, start, finish);
      transitions.add(id);
      starts.add(start);
      finishes.add(finish);
      return this;
    }

    /** Allows a crew to do one task right after another, which has finished by then. */
    public Builder transition(String from, String to, double cost) {
      int tail = transitions.require("from", from);
      int head = transitions.require("to", to);
      if (starts.get(head) < finishes.get(tail)) {
        throw new InputException(
            "to", "task " + to + " starts before task " + from + " ends", "leave the arc out");
      }
      transitions.set(tail, head, "cost", cost);
      return this;
    }

    public CrewProblem build() {
      return new CrewProblem(crews, limit, transitions.head(starts.size()), starts, finishes);
    }
  }
}
