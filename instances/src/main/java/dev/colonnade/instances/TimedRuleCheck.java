package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The checker's reading of the rules that see a timetable. A route keeps them if its stated
 * timetable does, or one that the checker finds, or one that a coded rule proposes.
 */
final class TimedRuleCheck {
  /** A start and an end may each be rounded to two decimals. */
  private static final double STATED_SLACK = 0.02;

  private final Problem problem;
  private final List<Rule> rules = new ArrayList<>();
  private final List<String> violations;
  private final List<String> misstatements;

  /** Findings are added to the two lists. */
  TimedRuleCheck(Problem problem, List<String> violations, List<String> misstatements) {
    this.problem = problem;
    this.violations = violations;
    this.misstatements = misstatements;
    for (Rule rule : problem.rules()) {
      if (isData(rule) || rule instanceof Rule.Tested || rule instanceof Rule.Coded) {
        rules.add(rule);
      }
    }
  }

  private static boolean isData(Rule rule) {
    return rule instanceof Rule.Break || rule instanceof Rule.WorkLimit;
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** The route on a timetable that keeps the rules, or else on its earliest one. */
  Plan.Route check(String name, Shift shift, Plan.Route stated, Plan.Route earliest) {
    String fault = faultIn(shift, stated, 0);
    if (fault == null) {
      return shift.on(stated);
    }
    Plan.Route found =
        rules.stream().anyMatch(TimedRuleCheck::isData)
            ? TimetableSearch.find(shift, rules)
            : earliest;
    if (found == null) {
      blameData(name, shift);
      return earliest;
    }
    List<Rule> refusing = refusing(found);
    if (!refusing.isEmpty()) {
      found = proposal(shift, found);
    }
    if (found == null) {
      refusing.forEach(rule -> violations.add(name + " breaks the rule " + rule.name()));
      return earliest;
    }
    // Times that miss a window are reported with the other figures.
    TimetableCheck loose = new TimetableCheck(shift, stated, STATED_SLACK);
    if (loose.isComplete() && loose.keepsWindows()) {
      String misstated = faultIn(shift, stated, STATED_SLACK);
      if (misstated != null) {
        misstatements.add("by the stated times of " + name + ", " + misstated);
      }
    }
    return found;
  }

  private @Nullable String faultIn(Shift shift, Plan.Route stated, double slack) {
    TimetableCheck check = new TimetableCheck(shift, stated, slack);
    if (!check.isComplete() || !check.keepsWindows()) {
      return "the route cannot be driven";
    }
    String fault = check.fault(rules);
    if (fault != null) {
      return fault;
    }
    List<Rule> refusing = refusing(shift.on(stated));
    return refusing.isEmpty() ? null : "the rule " + refusing.get(0).name() + " is broken";
  }

  private List<Rule> refusing(Plan.Route route) {
    List<Rule> refusing = new ArrayList<>();
    for (Rule rule : rules) {
      if ((rule instanceof Rule.Tested tested && !tested.allows(route))
          || (rule instanceof Rule.Coded coded
              && !RuleException.guard(coded.name(), () -> coded.code().allows(problem, route)))) {
        refusing.add(rule);
      }
    }
    return refusing;
  }

  /** Each coded rule proposes for all the rules at once, so the first is enough. */
  private Plan.@Nullable Route proposal(Shift shift, Plan.Route route) {
    for (Rule rule : rules) {
      if (rule instanceof Rule.Coded coded) {
        Optional<Plan.Route> proposed =
            RuleException.guard(
                coded.name(), () -> Objects.requireNonNull(coded.code().schedule(problem, route)));
        return proposed
            .filter(other -> ids(other).equals(ids(route)) && faultIn(shift, other, 0) == null)
            .map(shift::on)
            .orElse(null);
      }
    }
    return null;
  }

  private static List<String> ids(Plan.Route route) {
    return route.stops().stream().map(Plan.Stop::id).toList();
  }

  /** Names rules that leave no timetable, none of which could be left out. */
  private void blameData(String name, Shift shift) {
    List<Rule> clash = new ArrayList<>(rules.stream().filter(TimedRuleCheck::isData).toList());
    for (int i = clash.size() - 1; i >= 0 && clash.size() > 1; i--) {
      Rule rule = clash.remove(i);
      if (TimetableSearch.find(shift, clash) != null) {
        clash.add(i, rule);
      }
    }
    violations.add(
        name
            + " has no timetable that keeps its windows and the "
            + (clash.size() == 1 ? "rule " : "rules ")
            + SequenceCheck.listed(clash.stream().map(Rule::name).toList()));
  }
}
