package dev.colonnade.instances;

import java.util.List;

/** What the {@link Checker} found. */
public final class Verdict {
  private final Plan plan;
  private final List<String> violations;
  private final List<String> misstatements;

  Verdict(Plan plan, List<String> violations, List<String> misstatements) {
    this.plan = plan;
    this.violations = List.copyOf(violations);
    this.misstatements = List.copyOf(misstatements);
  }

  /** What a checker of another kind of plan found. */
  public static Verdict of(Plan plan, List<String> violations, List<String> misstatements) {
    return new Verdict(plan, violations, misstatements);
  }

  /** Whether the routes keep every rule, whatever figures the plan stated for them. */
  public boolean feasible() {
    return violations.isEmpty();
  }

  /** Each rule that the routes break, in plain words. */
  public List<String> violations() {
    return violations;
  }

  /** Each cost, time or load that the plan stated and that cannot be right, in plain words. */
  public List<String> misstatements() {
    return misstatements;
  }

  /**
   * The plan with every figure worked out anew. Each route is on the earliest of its cheapest
   * timetables, or keeps a legal stated one where the problem has rules that see the timetable,
   * requests, a longest duration, several windows for a customer or costs that depend on time. The
   * plan leaves out empty routes and unknown ids, and counts a missing road as 0.
   */
  public Plan plan() {
    return plan;
  }

  @Override
  public String toString() {
    return (feasible() ? "feasible" : "infeasible: " + violations)
        + (misstatements.isEmpty() ? "" : ", misstated: " + misstatements);
  }
}
