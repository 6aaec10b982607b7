package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.cp.internal.PathVariables;
import dev.colonnade.cp.internal.PostedRule;
import dev.colonnade.cp.internal.PrefixRule;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.StepwiseRule;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** All the rules of this package for one vehicle type, as one opaque rule. */
class TimetableRule implements PrefixRule {
  /** Verdicts of users' code are kept in a table of 2 to this power, a few tens of MB at most. */
  private static final int CACHE_BITS = 16;

  /** Spreads the hashes of similar paths (Knuth's multiplicative hashing). */
  private static final int SPREAD = 0x9E3779B9;

  private final String name;
  private final Duty duty;
  private final Scheduler scheduler;
  private final List<Rule.Tested> predicates = new ArrayList<>();
  private final AtomicReferenceArray<Verdict> verdicts;
  private volatile Stop limits = Stop.NEVER;

  private record Verdict(Path path, boolean allowed) {}

  private TimetableRule(String name, Duty duty, Scheduler scheduler) {
    this.name = name;
    this.duty = duty;
    this.scheduler = scheduler;
    for (Rule rule : duty.problem().rules()) {
      if (rule instanceof Rule.Tested predicate) {
        predicates.add(predicate);
      }
    }
    boolean hasCode = !predicates.isEmpty() || !scheduler.coded().isEmpty();
    verdicts = new AtomicReferenceArray<>(hasCode ? 1 << CACHE_BITS : 0);
  }

  static TimetableRule of(String name, Duty duty) {
    Scheduler scheduler = new Scheduler(duty);
    if (scheduler.coded().isEmpty()) {
      TimetableRule plain = new TimetableRule(name, duty, scheduler);
      return plain.predicates.isEmpty() ? new Followed(name, duty, scheduler) : plain;
    }
    Posting rule = new Posting(name, duty, scheduler);
    // A faulty rule shows itself now, even if the search would never have asked it.
    rule.post(new FixedPath(duty.taskCount(), new int[0]));
    return rule;
  }

  /** From now on a verdict ends in an {@link Interruption} if it is not reached in time. */
  void heed(Stop stop) {
    limits = stop;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean allows(Path path) {
    if (verdicts.length() == 0) {
      return judge(path);
    }
    int slot = (path.hashCode() * SPREAD) >>> (Integer.SIZE - CACHE_BITS);
    Verdict known = verdicts.get(slot);
    if (known == null || !known.path().equals(path)) {
      known = new Verdict(path, judge(path));
      verdicts.set(slot, known);
    }
    return known.allowed();
  }

  private boolean judge(Path path) {
    Optional<Timetable> timetable = schedule(path, limits);
    if (timetable.isEmpty() || predicates.isEmpty()) {
      return timetable.isPresent();
    }
    Plan.Route route = timetable.get().route();
    return predicates.stream().allMatch(predicate -> predicate.allows(route));
  }

  Optional<Timetable> schedule(Path path, Stop until) {
    int[] tasks = new int[path.length() - 2];
    for (int stop = 0; stop < tasks.length; stop++) {
      tasks[stop] = path.task(stop + 1);
    }
    return scheduler.schedule(tasks, until);
  }

  @Override
  public boolean allowsPrefix(int[] tasks, int count) {
    return (duty.breaks().isEmpty() && duty.limits().isEmpty())
        || new Timetable(duty, tasks, count, false).find();
  }

  /** With breaks and work limits alone, which labels can follow. */
  private static final class Followed extends TimetableRule implements StepwiseRule {
    Followed(String name, Duty duty, Scheduler scheduler) {
      super(name, duty, scheduler);
    }

    @Override
    public State start() {
      return DriverState.atDepot(super.duty);
    }
  }

  /** With coded rules, whose constraints also prune the pricer's search. */
  private static final class Posting extends TimetableRule implements PostedRule {
    Posting(String name, Duty duty, Scheduler scheduler) {
      super(name, duty, scheduler);
    }

    @Override
    public Posted post(PathVariables variables) {
      CodedModel model = new CodedModel(super.duty, variables, super.scheduler.coded());
      model.measures().tieStarts();
      return model;
    }
  }
}
