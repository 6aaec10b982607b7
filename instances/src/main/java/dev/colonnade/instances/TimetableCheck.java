package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tests a stated timetable against the windows, breaks and work limits, by their definitions. */
final class TimetableCheck {
  private final Shift shift;
  private final double[] starts;
  private final List<Plan.Break> rests;
  private final double slack;

  /** Each comparison forgives the slack on top of the checker's tolerance. */
  TimetableCheck(Shift shift, Plan.Route stated, double slack) {
    this.shift = shift;
    this.slack = slack;
    starts = shift.starts(stated);
    rests = stated.breaks();
  }

  /** Whether the route states enough to fix every start. */
  boolean isComplete() {
    return Arrays.stream(starts).allMatch(Double::isFinite);
  }

  /** Whether the pieces follow one another and keep their windows. */
  boolean keepsWindows() {
    for (int piece = 0; piece < starts.length; piece++) {
      if (exceeds(shift.opens(piece, starts[piece], slack), starts[piece])
          || (piece > 0 && exceeds(end(piece - 1), starts[piece]))
          || shift.isLate(piece, starts[piece], slack)) {
        return false;
      }
    }
    return true;
  }

  /** The first fault in the breaks or the amount of work; null for none. */
  @Nullable String fault(List<Rule> rules) {
    String fault = overlap();
    for (int i = 0; i < rules.size() && fault == null; i++) {
      if (rules.get(i) instanceof Rule.WorkLimit limit) {
        fault = overwork(limit);
      }
    }
    return fault == null ? mismatch(rules) : fault;
  }

  private @Nullable String overlap() {
    for (int i = 0; i < rests.size(); i++) {
      Plan.Break rest = rests.get(i);
      if (i > 0 && exceeds(rests.get(i - 1).end(), rest.start())) {
        return describe(rest) + " overlaps another";
      }
      for (int piece = 0; piece < starts.length; piece++) {
        if (exceeds(end(piece), rest.start()) && exceeds(rest.end(), starts[piece])) {
          return describe(rest) + " overlaps " + shift.describe(piece);
        }
      }
    }
    return null;
  }

  /** A period holds no less work once it is moved to begin with a piece. */
  private @Nullable String overwork(Rule.WorkLimit limit) {
    for (int first = 0; first < starts.length; first++) {
      double work = 0;
      for (int piece = first; piece < starts.length; piece++) {
        double left = limit.period() - (starts[piece] - starts[first]);
        work += Math.max(0, Math.min(shift.duration(piece), left));
      }
      if (work - limit.work() > Checker.tolerance(starts[first] + limit.period()) + slack) {
        return "the period from "
            + brief(starts[first])
            + " holds "
            + brief(work)
            + " of work, against the rule "
            + limit.name();
      }
    }
    return null;
  }

  /** Each break rule needs a stated break of its own, which a bipartite matching finds. */
  private @Nullable String mismatch(List<Rule> rules) {
    Rule.@Nullable Break[] owners = new Rule.Break[rests.size()];
    for (Rule rule : rules) {
      if (rule instanceof Rule.Break wanted && !assign(wanted, owners, new boolean[rests.size()])) {
        return "no break is taken for the rule " + rule.name();
      }
    }
    int spare = Arrays.asList(owners).indexOf(null);
    return spare < 0 ? null : "no rule asks for " + describe(rests.get(spare));
  }

  private boolean assign(Rule.Break wanted, Rule.@Nullable Break[] owners, boolean[] tried) {
    for (int i = 0; i < owners.length; i++) {
      Plan.Break rest = rests.get(i);
      if (!tried[i]
          && Double.isFinite(rest.end() - rest.start())
          && !exceeds(wanted.from(), rest.start())
          && !exceeds(rest.start() + wanted.length(), rest.end())
          && !exceeds(rest.end(), wanted.until())) {
        tried[i] = true;
        Rule.Break owner = owners[i];
        if (owner == null || assign(owner, owners, tried)) {
          owners[i] = wanted;
          return true;
        }
      }
    }
    return false;
  }

  private double end(int piece) {
    return starts[piece] + shift.duration(piece);
  }

  private boolean exceeds(double time, double limit) {
    return time - limit > Checker.tolerance(limit) + slack;
  }

  private static String describe(Plan.Break rest) {
    return "the break from " + brief(rest.start()) + " to " + brief(rest.end());
  }
}
