package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes problems in the manner of Solomon (1987). Windows, limits and fleets are laid around a
 * hidden plan, so every problem is feasible, under any rounding. The depot has the id 0, the
 * customers count from 1, and all times and amounts are whole.
 */
public final class Generator {
  /** The family of a problem. */
  public enum Kind {
    /** Deliveries from a depot, each in its window. */
    TIME_WINDOWS(ProblemFormat.SOLOMON),
    /** Requests with a window at both ends, to be served by the fewest vehicles. */
    PICKUP_DELIVERY(ProblemFormat.LI_LIM),
    /** Passengers with a window at one end and a ride limit. */
    DIAL_A_RIDE(ProblemFormat.DIAL_A_RIDE),
    /** Deliveries without windows, by a limited number of vehicles in three sizes. */
    MIXED_FLEET(ProblemFormat.MIXED_FLEET);

    private final ProblemFormat format;

    Kind(ProblemFormat format) {
      this.format = format;
    }

    /** A format that holds such a problem. */
    public ProblemFormat format() {
      return format;
    }
  }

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

  /** Two medium vehicles hold the customers of any large one, however their demands split. */
  private static final int MEDIUM_CAPACITY = (CAPACITY + LARGEST_DEMAND) / 2;

  private static final int SMALL_CAPACITY = MEDIUM_CAPACITY / 2;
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

  /** A problem of the kind {@link Kind#TIME_WINDOWS}. */
  public static Problem generate(Layout layout, int customers, long seed) {
    return generate(Kind.TIME_WINDOWS, layout, customers, seed);
  }

  /**
   * The same arguments give the same problem on every machine.
   *
   * @param size the number of requests for the kinds that have them, or else of customers
   * @throws InputException unless there are 0 to 10,000 customers, or 0 to 5,000 requests
   */
  public static Problem generate(Kind kind, Layout layout, int size, long seed) {
    boolean paired = kind == Kind.PICKUP_DELIVERY || kind == Kind.DIAL_A_RIDE;
    int most = paired ? MOST_CUSTOMERS / 2 : MOST_CUSTOMERS;
    if (size < 0 || size > most) {
      throw new InputException(
          "customers",
          "cannot generate " + size + (paired ? " requests" : " customers"),
          "give a number from 0 to " + most);
    }
    Generator generator = new Generator(layout, paired ? 2 * size : size, seed);
    if (paired) {
      return new RequestGenerator(generator, kind == Kind.DIAL_A_RIDE).problem();
    }
    return kind == Kind.MIXED_FLEET ? generator.mixedFleet() : generator.problem();
  }

  /** Half of the hidden routes get a large vehicle, and each of the others two medium ones. */
  private Problem mixedFleet() {
    int routes = hiddenPlan().routes().size() - 1;
    int large = routes / 2;
    int medium = 2 * (routes - large);
    Problem.Builder builder =
        Problem.builder()
            .depot("0", d -> d.at(x[0], y[0]))
            .vehicles("type-1", v -> v.count(routes).capacity(SMALL_CAPACITY).fixedCost(30))
            .vehicles(
                "type-2",
                v -> v.count(medium).capacity(MEDIUM_CAPACITY).fixedCost(80).costPerDistance(1.3))
            .vehicles(
                "type-3",
                v -> v.count(large).capacity(CAPACITY).fixedCost(150).costPerDistance(1.7));
    for (Customer customer : problem.customers()) {
      builder.customer(
          customer.id(), c -> c.at(customer.x(), customer.y()).demand(customer.demand()));
    }
    return builder.build();
  }

  Random random() {
    return random;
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

  private int travel(int from, int to) {
    return length(x[from] - x[to], y[from] - y[to]);
  }

  /** Rounded up, so that no rounding makes a drive longer. */
  static int length(double dx, double dy) {
    return (int) Math.ceil(Math.sqrt(dx * dx + dy * dy));
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
