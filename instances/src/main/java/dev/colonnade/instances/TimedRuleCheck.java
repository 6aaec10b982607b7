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

  static boolean isData(Rule rule) {
    return rule instanceof Rule.Break || rule instanceof Rule.WorkLimit;
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** The route on a timetable that keeps the rules, or else on its cheapest one. */
  Plan.Route check(String name, Shift shift, Plan.Route stated, Plan.Route cheapest) {
    String fault = faultIn(shift, stated, 0);
    if (fault == null) {
      return shift.on(stated);
    }
    Rule data = rules.stream().filter(TimedRuleCheck::isData).findFirst().orElse(null);
    Plan.Route found = data == null ? cheapest : TimetableSearch.find(shift, rules);
    if (found == null) {
      blameData(name, shift);
      return cheapest;
    }
    String obstacle = data == null ? null : obstacle(shift, found);
    if (data != null && obstacle != null) {
      return withoutSearch(
          name, shift, stated, cheapest, "the rule " + data.name() + " together with " + obstacle);
    }
    found = underCode(name, shift, found);
    if (found == null) {
      return cheapest;
    }
    // Times that miss a window are reported with the other figures.
    TimetableCheck loose = new TimetableCheck(shift, stated, Checker.STATED_SLACK);
    if (loose.isComplete()
        && loose.keepsWindows()
        && overlong(shift, stated, Checker.STATED_SLACK) == null) {
      String misstated = faultIn(shift, stated, Checker.STATED_SLACK);
      if (misstated != null) {
        misstatements.add("by the stated times of " + name + ", " + misstated);
      }
    }
    return found;
  }

  /**
   * The route on a timetable that predicates and coded rules allow too; else null, and violations.
   * A solver shows a predicate the timetable that coded rules propose, so here it sees no other.
   */
  private Plan.@Nullable Route underCode(String name, Shift shift, Plan.Route found) {
    List<Rule> coded = rules.stream().filter(Rule.Coded.class::isInstance).toList();
    boolean tested = rules.stream().anyMatch(Rule.Tested.class::isInstance);
    List<Rule> refusing = refusing(coded.isEmpty() ? rules : coded, found);
    if (refusing.isEmpty() && (coded.isEmpty() || !tested)) {
      return found;
    }
    Plan.Route proposed = proposal(found);
    if (proposed != null) {
      if (faultIn(shift, proposed, 0) == null) {
        return shift.on(proposed);
      }
      List<Rule> against = refusing(rules, proposed);
      refusing = against.isEmpty() ? refusing : against;
    }
    for (Rule rule : refusing.isEmpty() ? coded : refusing) {
      violations.add(name + " breaks the rule " + rule.name());
    }
    return null;
  }

  /** What keeps the earliest timetable with breaks from being the answer; null for nothing. */
  private static @Nullable String obstacle(Shift shift, Plan.Route earliest) {
    return shift
        .route
        .timedCost()
        .orElse(overlong(shift, earliest, 0) == null ? null : "a ride limit or a longest duration");
  }

  private static @Nullable String overlong(Shift shift, Plan.Route route, double slack) {
    return new StatedTimes(shift.route, shift.on(route)).overlong(slack);
  }

  /** Where no other timetable can be sought, the stated one decides. */
  private Plan.Route withoutSearch(
      String name, Shift shift, Plan.Route stated, Plan.Route cheapest, String combination) {
    if (!new TimetableCheck(shift, stated, 0).isComplete()) {
      throw new InputException(
          "plan",
          name + " states no timetable, and Colonnade cannot find one for " + combination,
          "state the route's arrivals, starts and breaks");
    }
    violations.add(
        "by the stated times of "
            + name
            + ", "
            + faultIn(shift, stated, 0)
            + ", and no other times are sought for "
            + combination);
    return cheapest;
  }

  private @Nullable String faultIn(Shift shift, Plan.Route stated, double slack) {
    TimetableCheck check = new TimetableCheck(shift, stated, slack);
    if (!check.isComplete() || !check.keepsWindows()) {
      return "the route cannot be driven";
    }
    String overlong = overlong(shift, stated, slack);
    String fault = overlong == null ? check.fault(rules) : overlong;
    if (fault != null) {
      return fault;
    }
    List<Rule> refusing = refusing(rules, shift.on(stated));
    return refusing.isEmpty() ? null : "the rule " + refusing.get(0).name() + " is broken";
  }

  private List<Rule> refusing(List<Rule> asked, Plan.Route route) {
    List<Rule> refusing = new ArrayList<>();
    for (Rule rule : asked) {
      if ((rule instanceof Rule.Tested tested && !tested.allows(route))
          || (rule instanceof Rule.Coded coded
              && !RuleException.guard(coded.name(), () -> coded.code().allows(problem, route)))) {
        refusing.add(rule);
      }
    }
    return refusing;
  }

  /** Each coded rule proposes for all the rules at once, so the first is enough. */
  private Plan.@Nullable Route proposal(Plan.Route route) {
    for (Rule rule : rules) {
      if (rule instanceof Rule.Coded coded) {
        Optional<Plan.Route> proposed =
            RuleException.guard(
                coded.name(), () -> Objects.requireNonNull(coded.code().schedule(problem, route)));
        return proposed.filter(other -> ids(other).equals(ids(route))).orElse(null);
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
