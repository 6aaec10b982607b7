package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes problems with time windows in the manner of Solomon (1987). The windows are laid around the
 * timetable of a hidden plan, so every problem is feasible, under any rounding. The depot has the
 * id 0, the customers count from 1, and all numbers are whole.
 */
public final class Generator {
  /** How the customers are spread. */
  public enum Layout {
    /** In groups of about ten. */
    CLUSTERED,
    /** Evenly over the square. */
    RANDOM,
    /** Every other customer in a group. */
    MIXED
  }

  private static final int MOST_CUSTOMERS = 10_000;
  private static final int SIDE_FOR_100_CUSTOMERS = 100;
  private static final int CLUSTER_SIZE = 10;
  private static final int CLUSTER_RADIUS = 8;
  private static final int CAPACITY = 200;
  private static final int LARGEST_DEMAND = 40;
  private static final int SERVICE = 10;
  private static final int NARROWEST_WINDOW = 20;
  private static final int WIDEST_WINDOW = 80;

  /** The horizon in sides of the square; over twice the way to a corner and the service there. */
  private static final int HORIZON_IN_SIDES = 3;

  /** Spreads neighbouring seeds, whose first draws would otherwise be alike. */
  private static final long SEED_MIXER = 0x9E3779B97F4A7C15L;

  /** The platform specifies this generator's algorithm, so its output never changes. */
  private final Random random;

  private final int side;
  private final int horizon;
  private final int[] x;
  private final int[] y;
  private final int[] demand;

  /** The start of service in the hidden plan; negative until the customer is on a route. */
  private final int[] start;

  private final Plan.Builder hiddenPlan = Plan.builder();
  private final Problem problem;

  Generator(Layout layout, int customers, long seed) {
    random = new Random(seed * SEED_MIXER);
    side = (int) (SIDE_FOR_100_CUSTOMERS * Math.sqrt(Math.max(1, customers / 100.0)));
    horizon = HORIZON_IN_SIDES * side;
    x = new int[customers + 1];
    y = new int[customers + 1];
    demand = new int[customers + 1];
    start = new int[customers + 1];
    place(layout);
    int routes = 0;
    while (driveHiddenRoute()) {
      routes++;
    }
    problem = describe(routes + routes / 2 + 1);
  }

  /**
   * The same arguments give the same problem on every machine.
   *
   * @throws InputException unless there are 0 to 10,000 customers
   */
  public static Problem generate(Layout layout, int customers, long seed) {
    if (customers < 0 || customers > MOST_CUSTOMERS) {
      throw new InputException(
          "customers",
          "cannot generate " + customers + " customers",
          "give a number from 0 to " + MOST_CUSTOMERS);
    }
    return new Generator(layout, customers, seed).problem();
  }

  Problem problem() {
    return problem;
  }

  /** The witness that the problem is feasible. */
  Plan hiddenPlan() {
    return hiddenPlan.build();
  }

  private void place(Layout layout) {
    x[0] = side / 2;
    y[0] = side / 2;
    int clustered = 0;
    int centreX = 0;
    int centreY = 0;
    for (int i = 1; i < x.length; i++) {
      if (layout == Layout.CLUSTERED || (layout == Layout.MIXED && i % 2 == 1)) {
        if (clustered++ % CLUSTER_SIZE == 0) {
          centreX = between(CLUSTER_RADIUS, side - CLUSTER_RADIUS);
          centreY = between(CLUSTER_RADIUS, side - CLUSTER_RADIUS);
        }
        x[i] = centreX + between(-CLUSTER_RADIUS, CLUSTER_RADIUS);
        y[i] = centreY + between(-CLUSTER_RADIUS, CLUSTER_RADIUS);
      } else {
        x[i] = between(0, side);
        y[i] = between(0, side);
      }
      demand[i] = between(1, LARGEST_DEMAND);
      start[i] = -1;
    }
  }

  /** Goes to the nearest customer that fits until none does; false if nobody was left to serve. */
  private boolean driveHiddenRoute() {
    List<String> stops = new ArrayList<>();
    int here = 0;
    int clock = 0;
    int load = 0;
    while (true) {
      int next = 0;
      for (int i = 1; i < x.length; i++) {
        if (start[i] < 0
            && (next == 0 || travel(here, i) < travel(here, next))
            && load + demand[i] <= CAPACITY
            && clock + travel(here, i) + SERVICE + travel(i, 0) <= horizon) {
          next = i;
        }
      }
      if (next == 0) {
        hiddenPlan.route("vehicle", stops);
        return !stops.isEmpty();
      }
      stops.add(Integer.toString(next));
      start[next] = clock + travel(here, next);
      clock = start[next] + SERVICE;
      load += demand[next];
      here = next;
    }
  }

  private Problem describe(int vehicles) {
    Problem.Builder builder =
        Problem.builder()
            .rounding(Rounding.TRUNC1)
            .depot("0", d -> d.at(x[0], y[0]).window(0, horizon))
            .vehicles("vehicle", v -> v.count(vehicles).capacity(CAPACITY));
    for (int customer = 1; customer < x.length; customer++) {
      int i = customer;
      int width = between(NARROWEST_WINDOW, WIDEST_WINDOW);
      int ready = Math.max(0, start[i] - between(0, width));
      int due = Math.min(ready + width, horizon - SERVICE - travel(i, 0));
      builder.customer(
          Integer.toString(i),
          c -> c.at(x[i], y[i]).demand(demand[i]).window(ready, due).service(SERVICE));
    }
    return builder.build();
  }

  /** Rounded up, so that no rounding makes a drive longer. */
  private int travel(int from, int to) {
    double dx = x[from] - x[to];
    double dy = y[from] - y[to];
    return (int) Math.ceil(Math.sqrt(dx * dx + dy * dy));
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
