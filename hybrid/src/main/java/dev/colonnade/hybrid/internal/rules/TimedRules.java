package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.List;

/**
 * The breaks, work limits, predicates and coded rules of a problem, for the search. Commodity k is
 * vehicle type k, and task i is customer i at vertex i + 1, whichever of its windows a path takes.
 * Safe on any thread.
 */
public final class TimedRules {
  private final List<TimetableRule> byCommodity = new ArrayList<>();

  private TimedRules() {}

  /**
   * Takes from the problem the rules that {@link #holds} names.
   *
   * @throws dev.colonnade.instances.InputException if a rule asks for what cannot be exact
   * @throws dev.colonnade.instances.RuleException if a coded rule fails
   */
  public static TimedRules of(Problem problem) {
    List<String> names = new ArrayList<>();
    for (Rule rule : problem.rules()) {
      if (holds(rule)) {
        names.add(rule.name());
      }
    }
    TimedRules rules = new TimedRules();
    if (!names.isEmpty()) {
      for (VehicleType type : problem.vehicleTypes()) {
        rules.byCommodity.add(TimetableRule.of(String.join(", ", names), new Duty(problem, type)));
      }
    }
    return rules;
  }

  /** Whether the rule is one of those that are kept here. */
  public static boolean holds(Rule rule) {
    return rule instanceof Rule.Break
        || rule instanceof Rule.WorkLimit
        || rule instanceof Rule.Tested
        || rule instanceof Rule.Coded;
  }

  public boolean isEmpty() {
    return byCommodity.isEmpty();
  }

  /** The opaque rules for a commodity's graph. */
  public List<PathRule> pathRules(int commodity) {
    return isEmpty() ? List.of() : List.of(byCommodity.get(commodity));
  }

  /** The route of a path that the rules allow, with every figure. There must be some rule. */
  public Plan.Route timetable(Path path) {
    return byCommodity
        .get(path.commodity())
        .schedule(path, Stop.NEVER)
        .orElseThrow(() -> new IllegalStateException("the path " + path + " has no timetable"))
        .route();
  }
}
