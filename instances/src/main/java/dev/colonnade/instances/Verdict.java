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
   * The plan with every figure worked out anew, on the earliest timetable. Under rules that see the
   * timetable, a route keeps its stated one if that is legal. The plan leaves out empty routes and
   * unknown ids, and counts a missing road as 0.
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
