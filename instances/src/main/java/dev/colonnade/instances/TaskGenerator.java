package dev.colonnade.instances;

import java.util.Random;

/** Makes tours, timetables and crew problems that are feasible by construction. */
final class TaskGenerator {
  static final int MOST_DEPOTS = 100;

  /** Spreads neighbouring seeds, whose first draws would otherwise be alike. */
  private static final long SEED_MIXER = 0x9E3779B97F4A7C15L;

  private static final int SIDE = 50;
  private static final int TRIPS_PER_TERMINAL = 10;
  private static final int MOST_TERMINALS = 40;
  private static final int VEHICLE_COST = 10_000;
  private static final int COST_PER_MINUTE = 10;
  private static final int FIRST_START = 300;
  private static final int DAY = 1020;
  private static final int SHIFT = 480;
  private static final int TASKS_PER_CREW = 3;

  /** The platform specifies this generator's algorithm, so its output never changes. */
  private final Random random;

  private final int size;

  TaskGenerator(int size, int most, long seed) {
    require("customers", size, 0, most);
    this.size = size;
    random = new Random(seed * SEED_MIXER);
  }

  private static void require(String field, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          field, value + " is out of range", "give a number from " + least + " to " + most);
    }
  }

  /** As Dumas et al. (1995) do it: windows around the times of a second-nearest-neighbour tour. */
  TourProblem tour(int width) {
    require("width", width, 0, 1_000_000);
    int[][] times = distances(size + 1);
    int[] reached = new int[size + 1];
    int at = 0;
    for (int step = 0; step < size; step++) {
      int next = secondNearest(times[at], reached);
      reached[next] = reached[at] + times[at][next];
      at = next;
    }
    TourProblem.Builder problem = TourProblem.from("0", 0, reached[at] + times[at][0] + width);
    for (int stop = 1; stop <= size; stop++) {
      int ready = Math.max(0, reached[stop] - random.nextInt(width / 2 + 1));
      problem.stop(Integer.toString(stop), ready, reached[stop] + random.nextInt(width / 2 + 1));
      for (int other = 0; other < stop; other++) {
        problem.road(Integer.toString(other), Integer.toString(stop), times[other][stop]);
      }
    }
    return problem.build();
  }

  private static int secondNearest(int[] times, int[] reached) {
    int nearest = 0;
    int second = 0;
    for (int stop = 1; stop < times.length; stop++) {
      if (reached[stop] == 0 && (nearest == 0 || times[stop] < times[nearest])) {
        second = nearest;
        nearest = stop;
      } else if (reached[stop] == 0 && (second == 0 || times[stop] < times[second])) {
        second = stop;
      }
    }
    return second == 0 ? nearest : second;
  }

  /** Between them, the depots have a vehicle for every trip. */
  Timetable timetable(int depots) {
    require("depots", depots, 1, MOST_DEPOTS);
    int terminals = Math.min(MOST_TERMINALS, 2 + size / TRIPS_PER_TERMINAL);
    int[][] times = distances(depots + terminals);
    String[] names = new String[times.length];
    Timetable timetable = new Timetable();
    for (int place = 0; place < names.length; place++) {
      names[place] = place < depots ? "depot" + (place + 1) : "stop" + (place - depots + 1);
      if (place < depots) {
        timetable.depot(names[place], (size + depots - 1) / depots, VEHICLE_COST);
      }
      for (int other = 0; place >= depots && other < place; other++) {
        int time = times[other][place];
        timetable.deadhead(names[other], names[place], time, COST_PER_MINUTE * time);
      }
    }
    for (int trip = 1; trip <= size; trip++) {
      int from = depots + random.nextInt(terminals);
      int to = depots + random.nextInt(terminals);
      int start = FIRST_START + random.nextInt(DAY);
      int end = start + times[from][to] + 10 + random.nextInt(SIDE);
      timetable.trip(Integer.toString(trip), names[from], start, names[to], end);
    }
    return timetable;
  }

  /** Each three tasks in a row fit into one shift, and of the other transitions half exist. */
  CrewProblem crews() {
    int slot = SHIFT / TASKS_PER_CREW;
    CrewProblem.Builder problem =
        CrewProblem.builder((size + TASKS_PER_CREW - 1) / TASKS_PER_CREW, SHIFT);
    int[] start = new int[size];
    int[] finish = new int[size];
    int shift = 0;
    for (int task = 0; task < size; task++) {
      shift = task % TASKS_PER_CREW == 0 ? random.nextInt(DAY) : shift;
      start[task] = shift + task % TASKS_PER_CREW * slot + random.nextInt(slot / 4);
      finish[task] = start[task] + slot / 4 + random.nextInt(slot / 2);
      problem.task(Integer.toString(task + 1), start[task], finish[task]);
    }
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        boolean planted = to == from + 1 && to % TASKS_PER_CREW != 0;
        boolean fits = start[to] >= finish[from] && finish[to] - start[from] <= SHIFT;
        if (planted || (fits && random.nextBoolean())) {
          int cost = start[to] - finish[from] + random.nextInt(SIDE);
          problem.transition(Integer.toString(from + 1), Integer.toString(to + 1), cost);
        }
      }
    }
    return problem.build();
  }

  /** Between random points, rounded down but at least 1, which breaks the triangle inequality. */
  private int[][] distances(int count) {
    int[] x = new int[count];
    int[] y = new int[count];
    int[][] distances = new int[count][count];
    for (int point = 0; point < count; point++) {
      x[point] = random.nextInt(SIDE);
      y[point] = random.nextInt(SIDE);
      for (int other = 0; other < point; other++) {
        double exact = StrictMath.hypot(x[point] - x[other], y[point] - y[other]);
        distances[point][other] = Math.max(1, (int) exact);
        distances[other][point] = distances[point][other];
      }
    }
    return distances;
  }
}
