package dev.colonnade.hybrid.oracle;

import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Small problems with every awkward feature. Windows and capacities are drawn around a hidden plan
 * of short routes, often exactly tight on it. Some problems are then spoilt by a fleet one short or
 * by windows that ignore the plan, which seldom leaves an obvious reason for infeasibility.
 */
public final class RandomProblems {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final double EPOCH = 1.7e9;

  private final SplittableRandom random;
  private final int customers;
  private final int depots;
  private final int types;

  /** Drawn numbers are multiples of one over this, or anything where it is 0. */
  private final int grain;

  /** Places are numbered with the depots first; type k starts from depot k modulo their number. */
  private final List<String> ids = new ArrayList<>();

  private final List<int[]> hiddenRoutes = new ArrayList<>();
  private final Problem.Builder builder = Problem.builder();
  private final double[][] points;
  private final int[] address;
  private final double[] demand;
  private final double[] service;
  private final double[] ready;
  private final double[] due;
  private final Rounding rounding;
  private double[][] distances;
  private double[][] times;

  private RandomProblems(long seed) {
    random = new SplittableRandom(seed);
    customers = chance(0.85) ? random.nextInt(6, 10) : random.nextInt(6);
    types = chance(0.2) ? 2 : 1;
    depots = types == 2 && chance(0.5) ? 2 : 1;
    grain = new int[] {1, 1, 1, 10, 100, 0}[random.nextInt(6)];
    rounding = Rounding.values()[random.nextInt(3)];
    int places = depots + customers;
    for (int i = 0; i < places; i++) {
      ids.add(i < depots ? "d" + i : "c" + (i - depots));
    }
    points = new double[places][];
    address = new int[places];
    demand = new double[places];
    service = new double[places];
    ready = new double[places];
    due = new double[places];
    Arrays.fill(due, OPEN);
  }

  /** A problem of 0 to 9 customers, the same for the same seed. */
  public static Problem problem(long seed) {
    return new RandomProblems(seed).draw();
  }

  private Problem draw() {
    drawPlaces();
    drawHiddenRoutes();
    if (chance(0.45)) {
      drawMatrices();
    }
    boolean timed = chance(0.75);
    if (timed) {
      drawWindows(describe(Problem.builder().vehicles("any", v -> v.depot("d0"))));
    }
    drawFleet(chance(timed ? 0.7 : 0.9));
    return describe(builder);
  }

  private void drawPlaces() {
    double sharing = chance(0.25) ? 0.35 : 0;
    double weightless = chance(0.3) ? 0.4 : 0;
    boolean instant = chance(0.3);
    // A depot far from its customers makes routes dear, and so LP solutions fractional.
    double offset = chance(0.4) ? 40 : 0;
    for (int i = 0; i < points.length; i++) {
      address[i] = i > 0 && chance(sharing) ? address[random.nextInt(i)] : i;
      points[i] =
          address[i] < i
              ? points[address[i]]
              : new double[] {number(0, 40) - (i < depots ? offset : 0), number(0, 40)};
      demand[i] = chance(weightless) ? 0 : number(3, 10);
      service[i] = instant || i < depots ? 0 : number(0, 8);
      if (address[i] < i) {
        service[i] = 0;
        service[address[i]] = 0;
      }
    }
  }

  private void drawHiddenRoutes() {
    int[] order = new int[customers];
    for (int i = 0; i < customers; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = depots + i;
    }
    int longest = chance(0.15) ? 9 : random.nextInt(2, 5);
    for (int from = 0; from < customers; ) {
      int to = Math.min(customers, from + random.nextInt(Math.max(2, longest - 2), longest + 1));
      hiddenRoutes.add(Arrays.copyOfRange(order, from, to));
      from = to;
    }
  }

  private void drawMatrices() {
    distances = matrix(chance(0.3));
    times = chance(0.5) ? matrix(false) : null;
    if (chance(0.5)) {
      double missing = random.nextDouble(0.1, 0.7);
      boolean[][] spared = chance(0.7) ? hiddenLegs() : new boolean[ids.size()][ids.size()];
      double[][] holed = times != null && chance(0.5) ? times : distances;
      for (int i = 0; i < ids.size(); i++) {
        for (int j = 0; j < ids.size(); j++) {
          holed[i][j] = !spared[i][j] && chance(missing) ? Problem.NO_ROAD : holed[i][j];
        }
      }
    }
  }

  private double[][] matrix(boolean symmetric) {
    double[][] matrix = new double[ids.size()][ids.size()];
    double toll = chance(0.4) ? 30 : 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        double least = j < depots ? toll : 0;
        if (address[i] != address[j]) {
          matrix[i][j] = number(least, least + 40);
          matrix[j][i] = symmetric ? matrix[i][j] : number(least, least + 40);
        }
      }
    }
    return matrix;
  }

  private boolean[][] hiddenLegs() {
    boolean[][] legs = new boolean[ids.size()][ids.size()];
    for (int r = 0; r < hiddenRoutes.size(); r++) {
      int here = r % depots;
      for (int next : hiddenRoutes.get(r)) {
        legs[here][next] = true;
        here = next;
      }
      legs[here][r % depots] = true;
    }
    return legs;
  }

  private void drawWindows(Problem untimed) {
    double opening = chance(0.08) ? EPOCH : chance(0.2) ? number(0, 20) : 0;
    double width = new double[] {10, 30, 60, 120}[random.nextInt(4)];
    double tight = chance(0.4) ? 0.4 : 0;
    double stray = chance(0.25) ? 0.5 : 0;
    double lastReturn = opening;
    for (int r = 0; r < hiddenRoutes.size(); r++) {
      int here = r % depots;
      double clock = opening;
      for (int next : hiddenRoutes.get(r)) {
        clock += travel(untimed, here, next) + (chance(0.2) ? number(0, 15) : 0);
        double centre =
            chance(stray) ? opening + travel(untimed, r % depots, next) + number(0, 20) : clock;
        if (chance(0.9)) {
          ready[next] = Math.max(0, chance(tight) ? centre : Math.floor(centre - number(0, width)));
          due[next] = chance(tight) ? centre : Math.ceil(centre + number(0, width));
        }
        clock += service[next];
        here = next;
      }
      lastReturn = Math.max(lastReturn, clock + travel(untimed, here, r % depots));
    }
    for (int depot = 0; depot < depots; depot++) {
      ready[depot] = opening;
      due[depot] = chance(0.15) ? OPEN : lastReturn + (chance(0.4) ? 0 : number(0, width));
    }
  }

  /** A missing road counts as a short one, which leaves the hidden plan broken. */
  private double travel(Problem problem, int from, int to) {
    double time = problem.travelTime(place(problem, from), place(problem, to));
    return time == Problem.NO_ROAD ? 20 : time;
  }

  private Place place(Problem problem, int index) {
    return index < depots ? problem.depots().get(index) : problem.customers().get(index - depots);
  }

  private void drawFleet(boolean capacitated) {
    boolean limited = chance(0.75);
    int shortType = chance(0.6) ? random.nextInt(types) : -1;
    for (int type = 0; type < types; type++) {
      double heaviest = 0;
      int routes = 0;
      for (int r = type; r < hiddenRoutes.size(); r += types) {
        double load = Arrays.stream(hiddenRoutes.get(r)).mapToDouble(i -> demand[i]).sum();
        heaviest = Math.max(heaviest, load);
        routes++;
      }
      double capacity = capacitated ? heaviest + (chance(0.5) ? 0 : number(0, 4)) : OPEN;
      int count = type == shortType && routes > 1 ? routes - 1 : routes + (chance(0.25) ? 1 : 0);
      String depot = ids.get(type % depots);
      builder.vehicles(
          "v" + type,
          v -> {
            v.capacity(capacity).depot(depot);
            if (limited) {
              v.count(count);
            }
          });
    }
  }

  private Problem describe(Problem.Builder problem) {
    for (int place = 0; place < ids.size(); place++) {
      int i = place;
      double[] point = points[i];
      if (i < depots) {
        problem.depot(ids.get(i), d -> d.at(point[0], point[1]).window(ready[i], due[i]));
      } else {
        problem.customer(
            ids.get(i),
            c ->
                c.at(point[0], point[1])
                    .window(ready[i], due[i])
                    .demand(demand[i])
                    .service(service[i]));
      }
    }
    if (distances != null) {
      problem.distances(ids, distances);
    }
    if (times != null) {
      problem.travelTimes(ids, times);
    }
    return problem.rounding(rounding).build();
  }

  private double number(double from, double to) {
    double value = random.nextDouble(from, to);
    return grain == 0 ? value : Math.rint(value * grain) / grain;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
