package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCheckTest {
  private static final double UNSTATED = Double.NaN;
  private static final Plan BARE =
      Plan.builder().route("van", "a", "b", "c").route("van", "d").build();

  /** The route a, b, c drives 10 to each and 30 back, serves for 5, and has 15 to spare. */
  private static Problem line(Rule... rules) {
    return Problem.builder()
        .depot("hub", d -> d.at(0, 0).window(0, 90))
        .vehicles("van", v -> {})
        .customer("a", c -> c.at(10, 0).service(5))
        .customer("b", c -> c.at(20, 0).service(5))
        .customer("c", c -> c.at(30, 0).service(5))
        .customer("d", c -> c.at(1, 0))
        .build()
        .withRules(List.of(rules));
  }

  private static void assertBroken(Rule rule, String fault) {
    assertThat(Checker.check(line(rule), BARE).violations())
        .containsExactly("route 1 breaks the rule " + rule.name() + fault);
  }

  @Test
  void eachViolationSaysWhatTheRouteDoes() {
    assertBroken(Rule.apart("c", "a", "d"), ": it visits a and c");
    assertBroken(Rule.atMost(2, "a", "b", "c"), ": it visits a, b and c");
    assertBroken(Rule.before("c", "a"), ": it visits a before c");
    assertBroken(Rule.notInSequence("b", "c"), ": it visits b and c in a row");
    assertBroken(Rule.first("b"), ": it visits b after a");
    assertBroken(Rule.last("b"), ": it visits b before c");
    assertBroken(Rule.maxStops(2), ": it has 3 stops");
    assertBroken(
        Rule.incompatible(Map.of("fish", List.of("a"), "tea", List.of("c"))),
        ": it carries fish for a and tea for c");
    assertBroken(Rule.pattern(". .?", Map.of()), ": its stops a, b and c do not match");
    assertBroken(Rule.predicate("short", route -> route.returnTime() < 75), "");
    assertThat(Checker.check(line(Rule.together("a", "d")), BARE).violations())
        .contains("route 2 breaks the rule together(a, d): it visits d without a");
  }

  @Test
  void aBareRouteGetsATimetableWithItsBreak() {
    Verdict verdict = Checker.check(line(Rule.driverBreak(15, 26, 45)), BARE);
    assertThat(verdict.feasible()).isTrue();
    Plan.Route route = verdict.plan().routes().get(0);
    assertThat(route.breaks()).containsExactly(new Plan.Break(30, 45));
    assertThat(route.returnTime()).isEqualTo(90);
  }

  @Test
  void onlyTheRulesThatLeaveNoTimetableAreBlamed() {
    Problem problem =
        line(Rule.driverBreak(10, 10, 25), Rule.workLimit(80, 100), Rule.driverBreak(10, 35, 60));
    assertThat(Checker.check(problem, BARE).violations())
        .containsExactly(
            "route 1 has no timetable that keeps its windows and the rules"
                + " break(10 within 10 to 25) and break(10 within 35 to 60)");
  }

  private static Plan stating(double breakStart) {
    Plan.Route route =
        Plan.Route.builder("van")
            .stop("a", 10, 10, UNSTATED)
            .stop("b", 37, 37, UNSTATED)
            .stop("c", 52, 52, UNSTATED)
            .driverBreak(breakStart, breakStart + 10)
            .build();
    return Plan.builder().route(route).route("van", "d").build();
  }

  @Test
  void aStatedTimetableIsKeptIfItIsLegalAndMisstatedIfNot() {
    Problem problem = line(Rule.driverBreak(10, 10, 40));
    Verdict legal = Checker.check(problem, stating(16));
    assertThat(legal).hasToString("feasible");
    assertThat(legal.plan().routes().get(0).breaks()).containsExactly(new Plan.Break(16, 26));
    Verdict driving = Checker.check(problem, stating(20));
    assertThat(driving.feasible()).isTrue();
    assertThat(driving.misstatements())
        .containsExactly(
            "by the stated times of route 1, the break from 20 to 30 overlaps the drive to customer b");
  }

  @Test
  void breaksSurviveAPlanFile(@TempDir Path folder) {
    Problem problem = line(Rule.driverBreak(10, 10, 40));
    Plan plan = Checker.check(problem, stating(16)).plan();
    PlanFiles.write(folder.resolve("plan.json"), problem, plan);
    assertThat(PlanFiles.read(folder.resolve("plan.json"), problem)).isEqualTo(plan);
  }

  @Test
  void aFailingPredicateIsNamed() {
    Problem problem = line(Rule.predicate("third", route -> route.stops().get(2).load() < 1));
    assertThatThrownBy(() -> Checker.check(problem, BARE))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("third")
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
  }

  /** With whole numbers throughout, some timetable is whole if any exists. */
  @Test
  void theSearchFindsATimetableWheneverTryingEveryMinuteDoes() {
    int found = 0;
    for (int seed = 0; seed < 1500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] pieces = random.ints(5, 1, 4).toArray();
      pieces[4] = pieces[0] + pieces[2];
      int work = random.nextInt(4, 9);
      int from = random.nextInt(12);
      int length = random.nextInt(1, 4);
      Minutes minutes =
          new Minutes(
              pieces,
              random.nextInt(12, 22),
              new Rule.Break(length, from, from + length + random.nextInt(4)),
              new Rule.WorkLimit(work, work + random.nextInt(4)));
      Problem problem =
          Problem.builder()
              .depot("hub", d -> d.at(0, 0).window(0, minutes.closing))
              .vehicles("van", v -> {})
              .customer("a", c -> c.at(pieces[0], 0).service(pieces[1]))
              .customer("b", c -> c.at(pieces[4], 0).service(pieces[3]))
              .rule(minutes.rest)
              .rule(minutes.limit)
              .build();
      Verdict verdict = Checker.check(problem, Plan.builder().route("van", "a", "b").build());
      assertThat(verdict.feasible()).as("seed %d", seed).isEqualTo(minutes.fit(0, 0, 0));
      if (verdict.feasible()) {
        assertThat(Checker.check(problem, verdict.plan())).hasToString("feasible");
        found++;
      }
    }
    assertThat(found).isBetween(300, 1200);
  }

  /** A timetable is the set of its working minutes, as bits. */
  private record Minutes(int[] pieces, int closing, Rule.Break rest, Rule.WorkLimit limit) {
    boolean fit(int piece, int clock, long busy) {
      if (piece == pieces.length) {
        List<Long> free = new ArrayList<>();
        for (int start = (int) rest.from(); start + rest.length() <= rest.until(); start++) {
          free.add(busy & span(start, rest.length()));
        }
        for (int start = 0; start < closing; start++) {
          if (Long.bitCount(busy & span(start, limit.period())) > limit.work()) {
            return false;
          }
        }
        return free.contains(0L);
      }
      for (int start = clock; start + pieces[piece] <= closing; start++) {
        if (fit(piece + 1, start + pieces[piece], busy | span(start, pieces[piece]))) {
          return true;
        }
      }
      return false;
    }

    private static long span(int start, double length) {
      return ((1L << (int) length) - 1) << start;
    }
  }
}
