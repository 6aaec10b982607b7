package dev.colonnade.hybrid.internal.tours;

import static dev.colonnade.hybrid.internal.tours.Trials.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.hybrid.internal.Outcome;
import dev.colonnade.hybrid.internal.Settings;
import dev.colonnade.instances.CrewProblem;
import dev.colonnade.instances.Timetable;
import dev.colonnade.instances.TripProblem;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Vehicle schedules and crews against a search that puts each task on every possible chain. */
class ChainsTest {
  private static TripProblem randomTrips(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int depots = 1 + seed % 3;
    int size = depots + random.nextInt(9);
    double unit = new double[] {1, 0.5, Math.PI}[random.nextInt(3)];
    int vehicle = random.nextInt(3) * 500;
    TripProblem.Builder problem = TripProblem.builder();
    for (int place = 0; place < size; place++) {
      if (place < depots) {
        problem.depot("" + place, random.nextInt(3) + 4 / depots);
      } else {
        problem.trip("" + place);
      }
    }
    for (int to = depots; to < size; to++) {
      for (int from = 0; from < to; from++) {
        if (random.nextInt(10) < (from < depots ? 9 : 6)) {
          problem.move(
              "" + from, "" + to, unit * random.nextInt(40) + (from < depots ? vehicle : 0));
        }
        if (from < depots && random.nextInt(10) < 9) {
          problem.move("" + to, "" + from, unit * random.nextInt(40));
        }
      }
    }
    return problem.build();
  }

  private static double bruteForce(
      TripProblem problem, int trip, int[] last, int[] home, int chains) {
    if (trip == problem.size()) {
      return IntStream.range(0, chains).mapToDouble(c -> problem.cost(last[c], home[c])).sum();
    }
    double best = NONE;
    for (int chain = 0; chain < chains; chain++) {
      int before = last[chain];
      last[chain] = trip;
      if (problem.cost(before, trip) < NONE) {
        best =
            Math.min(
                best,
                problem.cost(before, trip) + bruteForce(problem, trip + 1, last, home, chains));
      }
      last[chain] = before;
    }
    for (int each = 0; each < problem.depotCount(); each++) {
      int depot = each;
      if (problem.cost(depot, trip) < NONE
          && Arrays.stream(home, 0, chains).filter(h -> h == depot).count()
              < problem.vehicles(depot)) {
        last[chains] = trip;
        home[chains] = depot;
        best =
            Math.min(
                best,
                problem.cost(depot, trip) + bruteForce(problem, trip + 1, last, home, chains + 1));
      }
    }
    return best;
  }

  @Test
  void vehicleSchedulesAgreeWithBruteForce() {
    int searched = 0;
    int infeasible = 0;
    for (int seed = 0; seed < 150 * Trials.SCALE; seed++) {
      TripProblem problem = randomTrips(seed);
      double optimum = bruteForce(problem, problem.depotCount(), new int[9], new int[9], 0);
      Outcome outcome =
          TripSolve.solve(
              Trials.watching(optimum, seed % 2 == 0, () -> false), seed % 4 * 100, problem, null);
      Trials.assertProven(outcome, optimum, seed);
      assertThat(outcome.lp().equals("none") || problem.depotCount() > 1).isTrue();
      searched += outcome.nodes() > 0 ? 1 : 0;
      infeasible += optimum == NONE ? 1 : 0;
    }
    assertThat(searched).isGreaterThan(20);
    assertThat(infeasible).isGreaterThan(3);
  }

  /** Sparse moves to and from many depots leave the LP a gap, which small cases seldom have. */
  private static TripProblem awkwardTrips(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    TripProblem.Builder problem = TripProblem.builder();
    IntStream.range(0, 4).forEach(depot -> problem.depot("" + depot, 3));
    for (int trip = 4; trip < 28; trip++) {
      problem.trip("" + trip);
      for (int other = 0; other < trip; other++) {
        if (other < 4) {
          problem.move("" + other, "" + trip, random.nextInt(400) / 2.0);
          problem.move("" + trip, "" + other, random.nextInt(400) / 2.0);
        } else if (other / 8 < trip / 8 && random.nextBoolean()) {
          problem.move("" + other, "" + trip, random.nextInt(40));
        }
      }
    }
    return problem.build();
  }

  @Test
  void theMipsAgreeWithTheTreeAlone() {
    long mips = 0;
    for (int seed = 0; seed < 30 * Trials.SCALE; seed++) {
      TripProblem problem = awkwardTrips(seed);
      Outcome tree = TripSolve.solve(Trials.watching(NONE, false, () -> false), problem, null);
      for (int treeMoves : new int[] {0, Integer.MAX_VALUE}) {
        Outcome outcome =
            TripSolve.solve(
                Trials.watching(tree.objective(), true, () -> false), treeMoves, problem, null);
        Trials.assertProven(outcome, tree.objective(), seed);
        mips += outcome.steps().getOrDefault("moveMips", 0L);
      }
    }
    assertThat(mips).isGreaterThan(2);
  }

  /** The same moves at a multiple of their costs, and with a surcharge for each vehicle. */
  private static TripProblem repriced(TripProblem problem, String factor, double vehicle) {
    TripProblem.Builder builder = TripProblem.builder();
    int depots = problem.depotCount();
    IntStream.range(0, depots).forEach(depot -> builder.depot("" + depot, problem.vehicles(depot)));
    IntStream.range(depots, problem.size()).forEach(trip -> builder.trip("" + trip));
    for (int from = 0; from < problem.size(); from++) {
      for (int to = 0; to < problem.size(); to++) {
        if (problem.cost(from, to) < NONE) {
          BigDecimal cost = new BigDecimal(factor).multiply(new BigDecimal(problem.cost(from, to)));
          builder.move("" + from, "" + to, cost.doubleValue() + (from < depots ? vehicle : 0));
        }
      }
    }
    return builder.build();
  }

  private static double optimum(TripProblem problem) {
    Outcome outcome = TripSolve.solve(Trials.watching(NONE, true, () -> false), problem, null);
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    return outcome.objective();
  }

  @Test
  void neitherTinyCostsNorDearVehiclesLoosenAProof() {
    for (int seed = 0; seed < 4 * Trials.SCALE; seed++) {
      TripProblem problem = repriced(awkwardTrips(seed), "2", 0);
      for (String factor : List.of("1e-9", "1.234567e-9")) {
        assertThat(optimum(repriced(problem, factor, 0)) / Double.parseDouble(factor))
            .isCloseTo(optimum(problem), within(1e-3));
      }
      assertThat(optimum(repriced(problem, "1", 1e11)) % 1e11)
          .isEqualTo(optimum(repriced(problem, "1", 1e5)) % 1e5);
    }
  }

  @Test
  void nativeSolversLearnOfTheTimeLimit() {
    Settings open = Trials.watching(NONE, true, () -> false);
    Settings hour =
        new Settings(
            Duration.ofHours(1),
            0,
            1,
            1,
            0,
            open.pricing(),
            open.lp(),
            open.cuts(),
            true,
            open.progress(),
            open.cancelled());

    assertThat(new Standing(hour, awkwardTrips(0)::check, null).secondsLeft())
        .isBetween(1.0, 3600.0);
  }

  private static CrewProblem randomCrews(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int size = random.nextInt(11);
    CrewProblem.Builder problem =
        CrewProblem.builder(size / 4 + random.nextInt(4), 25 + random.nextInt(40));
    int[] finish = new int[size];
    int start = 0;
    for (int task = 0; task < size; task++) {
      start += random.nextInt(10);
      finish[task] = start + 1 + random.nextInt(8);
      problem.task("" + task, start, finish[task]);
      for (int from = 0; from < task; from++) {
        if (finish[from] <= start && random.nextInt(5) > 0) {
          problem.transition("" + from, "" + task, random.nextInt(50));
        }
      }
    }
    return problem.build();
  }

  private static double bruteForce(
      CrewProblem problem, int task, int[] first, int[] last, int crews) {
    if (task == problem.size()) {
      return crews == problem.crews() ? 0 : NONE;
    }
    double best = NONE;
    for (int crew = 0; crew < crews; crew++) {
      int before = last[crew];
      last[crew] = task;
      if (problem.cost(before, task) < NONE
          && problem.finish(task) - problem.start(first[crew]) <= problem.timeLimit()) {
        best =
            Math.min(
                best,
                problem.cost(before, task) + bruteForce(problem, task + 1, first, last, crews));
      }
      last[crew] = before;
    }
    if (crews < problem.crews()) {
      first[crews] = task;
      last[crews] = task;
      best = Math.min(best, bruteForce(problem, task + 1, first, last, crews + 1));
    }
    return best;
  }

  @Test
  void crewsAgreeWithBruteForce() {
    int infeasible = 0;
    for (int seed = 0; seed < 80 * Trials.SCALE; seed++) {
      CrewProblem problem = randomCrews(seed);
      double optimum = bruteForce(problem, 0, new int[10], new int[10], 0);
      Outcome outcome =
          CrewSolve.solve(Trials.watching(optimum, seed % 2 == 0, () -> false), problem, null);
      Trials.assertProven(outcome, optimum, seed);
      infeasible += optimum == NONE ? 1 : 0;
    }
    assertThat(infeasible).isBetween(10, 55 * Trials.SCALE);
  }

  private static Timetable shuttle(int vehicles) {
    return new Timetable()
        .depot("yard", vehicles, 500)
        .deadhead("yard", "north", 5, 5)
        .deadhead("yard", "south", 9, 9)
        .trip("1", "north", 360, "south", 400)
        .trip("2", "south", 410, "north", 450);
  }

  @Test
  void aDeadheadThatIsJustInTimeSavesAVehicle() {
    Solver solver = Solver.builder().build();
    Timetable day = shuttle(2).trip("3", "south", 460, "south", 470);
    assertThat(solver.solve(day.build()).objective()).hasValue(510 + 518);
    assertThat(solver.solve(day.deadhead("north", "south", 10, 7).build()).objective())
        .hasValue(521);
  }

  @Test
  void anInfeasibleTimetableSaysWhy() {
    Solver solver = Solver.builder().build();
    Result stranded = solver.solve(shuttle(9).trip("lost", "north", 500, "west", 520).build());
    Result tooFew = solver.solve(shuttle(1).trip("3", "north", 370, "south", 380).build());
    assertThat(List.of(stranded.status(), tooFew.status())).containsOnly(Status.INFEASIBLE);
    assertThat(stranded.reasons()).singleElement().asString().contains("trip lost");
    assertThat(tooFew.reasons()).singleElement().asString().contains("at least 2 vehicles");
  }
}
