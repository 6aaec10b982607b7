package dev.colonnade.hybrid.internal.tours;

import static dev.colonnade.hybrid.internal.tours.Trials.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.TourProblem;
import dev.colonnade.network.internal.windows.BestTour;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TourSolveTest {
  private static final long MEMORY = 1 << 26;

  /** Asymmetric, with missing legs, legs of no time, and costs unlike the times. */
  private static TourProblem random(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int size = 1 + random.nextInt(9);
    double unit = new double[] {1, 0.25, 0.1, Math.PI / 3}[random.nextInt(4)];
    int width = 10 + random.nextInt(90);
    int start = random.nextInt(5);
    double due = random.nextInt(4) == 0 ? NONE : unit * (start + 60 + random.nextInt(100));
    TourProblem.Builder problem = TourProblem.from("0", unit * start, due);
    for (int stop = 1; stop < size; stop++) {
      int ready = random.nextInt(3) == 0 ? 0 : random.nextInt(60);
      problem.stop("" + stop, unit * ready, unit * (ready + 10 + random.nextInt(width)));
    }
    double missing = random.nextInt(3) * 0.15;
    boolean clustered = random.nextBoolean();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to && random.nextDouble() >= missing) {
          int time = clustered && from % 3 == to % 3 ? random.nextInt(2) : random.nextInt(20);
          problem.leg(
              "" + from, "" + to, unit * time, unit * (clustered ? time : random.nextInt(30)));
        }
      }
    }
    return problem.build().withGoal(TourProblem.Goal.values()[seed % 2]);
  }

  private static double bruteForce(
      TourProblem problem, int at, int seen, double time, double cost) {
    if (time > problem.window(at).due() + 1e-7 || cost == NONE) {
      return NONE;
    }
    if (at == 0 && seen != 0) {
      return problem.goal() == TourProblem.Goal.COST ? cost : time;
    }
    double start = Math.max(time, problem.window(at).ready());
    double best = NONE;
    for (int next = 0; next < problem.size(); next++) {
      if (next == 0 ? Integer.bitCount(seen) == problem.size() - 1 : (seen >> next & 1) == 0) {
        double arrival = start + problem.time(at, next);
        best =
            Math.min(
                best,
                bruteForce(
                    problem, next, seen | 1 << next, arrival, cost + problem.cost(at, next)));
      }
    }
    return best;
  }

  private static double optimum(TourProblem problem) {
    return problem.size() == 1 ? 0 : bruteForce(problem, 0, 0, 0, 0);
  }

  @Test
  void agreesWithBruteForceAtAnyEffort() {
    int infeasible = 0;
    int laterRounds = 0;
    for (int seed = 0; seed < 600 * Trials.SCALE; seed++) {
      TourProblem problem = random(seed);
      double optimum = optimum(problem);
      // A narrow beam, merged labels and little work force the later rounds and arc fixing.
      BestTour.Effort effort =
          seed % 6 < 2
              ? new BestTour.Effort(2000, 64, 100_000, MEMORY, 99)
              : new BestTour.Effort(1, 1 + seed % 3, seed % 5 * 2000, MEMORY, 99);
      Settings settings = Trials.watching(optimum, true, () -> false);
      Outcome outcome = TourSolve.solve(settings, effort, problem, null);
      Trials.assertProven(outcome, optimum, seed);
      infeasible += optimum == NONE ? 1 : 0;
      laterRounds += outcome.nodes() > 1 ? 1 : 0;
    }
    assertThat(infeasible).isGreaterThan(30);
    assertThat(laterRounds).isGreaterThan(30);
  }

  @Test
  void aStopOrAFullMemoryLeavesOnlyTrueClaims() {
    int open = 0;
    for (int seed = 0; seed < 300 * Trials.SCALE; seed++) {
      TourProblem problem = random(seed);
      double optimum = optimum(problem);
      AtomicInteger polls = new AtomicInteger(seed % 3 == 0 ? Integer.MAX_VALUE : seed % 97);
      Settings settings = Trials.watching(optimum, true, () -> polls.decrementAndGet() < 0);
      BestTour.Effort effort = new BestTour.Effort(1, 1, 2000, seed % 3 == 0 ? 1 : MEMORY, 99);
      Outcome outcome = TourSolve.solve(settings, effort, problem, null);
      if (outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE) {
        Trials.assertProven(outcome, optimum, seed);
      } else {
        open++;
        assertThat(outcome.lowerBound()).isLessThanOrEqualTo(optimum + 1e-6);
        assertThat(outcome.reasons().toString().contains("memory")).isEqualTo(polls.get() >= 0);
      }
    }
    assertThat(open).isGreaterThan(30);
  }

  @Test
  void aTourOfMoreThanAWordOfStopsIsProvenFromAnyStart() {
    TourProblem problem = TourProblem.generate(70, 20, 1);
    Solver solver = Solver.builder().build();
    Result cheapest = solver.solve(problem);
    Result earliest = solver.solve(problem.withGoal(TourProblem.Goal.FINISH));
    Plan other = earliest.plan().orElseThrow();
    assertThat(List.of(cheapest.status(), earliest.status())).containsOnly(Status.OPTIMAL);
    assertThat(other.cost())
        .isLessThanOrEqualTo(cheapest.plan().orElseThrow().routes().get(0).returnTime());
    assertThat(solver.solve(problem, other).objective()).isEqualTo(cheapest.objective());
  }

  @Test
  void theStopsAtFaultAreNamed() {
    TourProblem.Builder problem =
        TourProblem.from("depot", 0, 99)
            .stop("a", 5, 6)
            .stop("b", 5, 6)
            .road("depot", "a", 5)
            .road("depot", "b", 5)
            .road("a", "b", 2);
    Solver solver = Solver.builder().build();
    assertThat(solver.solve(problem.build()).reasons())
        .singleElement()
        .asString()
        .contains("a and b");
    assertThat(solver.solve(problem.stop("far", 0, 3).road("depot", "far", 4).build()).reasons())
        .singleElement()
        .asString()
        .contains("stop far");
  }
}
