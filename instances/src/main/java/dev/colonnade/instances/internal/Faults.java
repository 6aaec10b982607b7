package dev.colonnade.instances.internal;

import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.SequenceChecker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The violations that the checker of a crew problem has found so far. */
public final class Faults {
  private final List<String> all = new ArrayList<>();

  public void add(String fault) {
    all.add(fault);
  }

  /** As in "duty 3 works 500, above the limit of 480", where the first three words are given. */
  public void atMost(String subject, long value, long limit) {
    if (value > limit) {
      add(subject + " " + value + ", above the limit of " + limit);
    }
  }

  public void atLeast(String subject, long value, long limit) {
    if (value < limit) {
      add(subject + " " + value + ", below the minimum of " + limit);
    }
  }

  /** Each task must come once among those that are covered. */
  public void eachOnce(String kind, List<String> tasks, List<String> covered) {
    Map<String, Integer> counts = new HashMap<>();
    covered.forEach(id -> counts.merge(id, 1, Integer::sum));
    for (String id : tasks) {
      int count = counts.getOrDefault(id, 0);
      if (count != 1) {
        add(
            "the "
                + kind
                + " "
                + id
                + (count == 0 ? " is not covered" : " is covered " + count + " times"));
      }
    }
  }

  public void rules(String subject, List<Rule> rules, Plan.Route route) {
    for (Rule rule : rules) {
      SequenceChecker.fault(rule, route)
          .ifPresent(fault -> add(subject + " breaks the rule " + rule.name() + ": " + fault));
    }
  }

  public List<String> all() {
    return all;
  }
}
