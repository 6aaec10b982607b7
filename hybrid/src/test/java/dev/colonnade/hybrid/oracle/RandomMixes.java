package dev.colonnade.hybrid.oracle;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Small problems, each with a random choice among all features of fleets, customers and requests.
 * Half have whole numbers only, so that limits are often met exactly.
 */
public final class RandomMixes {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final double EPOCH = 1.7e9;
  private static final List<String> SKILLS = List.of("lift", "cold");

  private final SplittableRandom random;
  private final Problem.Builder problem = Problem.builder();
  private final List<String> ids = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();

  /** The chance of each feature; problems with few keep the plain forms in use. */
  private final double richness;

  /** Drawn numbers are multiples of one over this, or anything where it is 0. */
  private final int grain;

  private final double opening;
  private final int depots;
  private final int requests;
  private final int customers;
  private final int dimensions;
  private final double sharing;
  private final boolean skills;

  private RandomMixes(long seed) {
    random = new SplittableRandom(31 * seed + 7);
    richness = new double[] {0.12, 0.25, 0.45}[random.nextInt(3)];
    grain = new int[] {1, 1, 1, 2, 10, 0}[random.nextInt(6)];
    opening = grain == 1 && chance(0.08) ? EPOCH : chance(0.2) ? number(0, 20) : 0;
    depots = feature() ? random.nextInt(2, 4) : 1;
    requests = chance(0.5) ? random.nextInt(1, 5) : 0;
    int most = requests < 3 ? 7 : 8;
    customers = Math.max(2 * requests, chance(0.85) ? most - random.nextInt(2) : random.nextInt(6));
    dimensions = feature() ? 2 : 1;
    sharing = chance(0.25) ? 0.3 : 0;
    skills = feature();
  }

  /** A problem of up to 8 stops, the same for the same seed. */
  public static Problem problem(long seed) {
    return new RandomMixes(seed).draw();
  }

  private Problem draw() {
    boolean timed = chance(0.75) || opening == EPOCH;
    double offset = chance(0.4) ? 30 : 0;
    for (int i = 0; i < depots; i++) {
      double[] point = place("d" + i, offset);
      double ready = opening + (chance(0.2) ? number(0, 10) : 0);
      double due = timed && chance(0.8) ? opening + number(220, 400) : OPEN;
      problem.depot("d" + i, d -> d.at(point[0], point[1]).window(ready, due));
    }
    drawCustomers(timed, offset);
    drawRequests();
    drawFleet();
    if (chance(0.4)) {
      problem.distances(ids, matrix(chance(0.4)));
    }
    if (chance(0.15)) {
      problem.travelTimes(ids, matrix(false));
    }
    problem.objective(feature() ? Objective.VEHICLES_THEN_COST : Objective.COST);
    Rounding rounding = Rounding.values()[random.nextInt(3)];
    return problem.rounding(opening == EPOCH ? Rounding.ROUND : rounding).build();
  }

  private double[] place(String id, double offset) {
    double[] point =
        !points.isEmpty() && chance(sharing)
            ? points.get(random.nextInt(points.size()))
            : new double[] {number(0, 30) - offset, number(0, 30)};
    ids.add(id);
    points.add(point);
    return point;
  }

  private void drawCustomers(boolean timed, double offset) {
    double width = new double[] {15, 40, 90}[random.nextInt(3)];
    double instant = chance(0.3) ? 1 : sharing;
    double several = share();
    double soft = share();
    double optional = share();
    double backhaul = share();
    double collects = share();
    double centre = 0;
    for (int i = 0; i < customers; i++) {
      boolean end = i < 2 * requests;
      centre = end && i % 2 == 1 ? centre + number(20, 60) : opening + offset + number(20, 100);
      double wish = centre + number(-30, 30);
      double middle = centre;
      double[] point = place("c" + i, 0);
      problem.customer(
          "c" + i,
          c -> {
            c.at(point[0], point[1]).service(chance(instant) ? 0 : number(0, 6));
            if (timed && chance(end ? 0.65 : 0.85)) {
              drawWindows(c, middle, width, chance(several));
            }
            if (chance(soft)) {
              double from = Math.max(0, wish);
              double to = chance(0.1) ? OPEN : from + (chance(0.3) ? 0 : number(0, 20));
              c.softWindow(from, to, chance(0.4) ? 0 : rate(), chance(0.2) ? 0 : rate());
            }
            boolean back = chance(end ? backhaul / 4 : backhaul);
            if (back) {
              c.backhaul();
            }
            if (chance(end || back ? 0.06 : 0.92)) {
              c.demand(amounts(2, 9));
            }
            if (!end && (back || chance(collects))) {
              c.collect(amounts(2, 9));
            }
            if (!end && chance(optional)) {
              c.optional(chance(0.1) ? 0 : number(5, 70));
            }
            if (skills && chance(0.25)) {
              c.skills(SKILLS.get(random.nextInt(SKILLS.size())));
            }
          });
    }
  }

  private void drawWindows(
      Customer.Builder customer, double centre, double width, boolean several) {
    double half = several ? 8 : width;
    double due = centre + (chance(0.1) ? 0 : number(0, half));
    customer.window(Math.max(0, centre - (chance(0.1) ? 0 : number(0, half))), due);
    for (int more = several ? random.nextInt(1, 3) : 0; more > 0; more--) {
      double ready = due + number(3, 30);
      due = chance(0.1) ? OPEN : ready + number(0, 15);
      customer.window(ready, due);
      more = due == OPEN ? 0 : more;
    }
  }

  private void drawRequests() {
    double limited = chance(0.6) ? 0.8 : 0;
    double priced = share();
    double alone = share();
    double optional = share();
    for (int i = 0; i < requests; i++) {
      problem.request(
          "c" + 2 * i,
          "c" + (2 * i + 1),
          r -> {
            r.load(amounts(2, 9));
            if (chance(limited)) {
              r.maxRide(number(22, 70));
            }
            if (chance(priced)) {
              r.rideCost(rate());
            }
            if (chance(alone)) {
              r.alone();
            }
            if (chance(optional)) {
              r.optional(number(10, 120));
            }
          });
    }
  }

  private void drawFleet() {
    int types = depots > 1 || skills || feature() ? random.nextInt(2, 4) : 1;
    boolean limited = chance(0.6);
    boolean capacitated = chance(0.85);
    double fixed = share();
    double perDistance = share();
    double perTime = share();
    double shift = share();
    double duration = share();
    double open = share();
    double roads = share();
    for (int type = 0; type < types; type++) {
      int own = type;
      problem.vehicles(
          "v" + type,
          v -> {
            v.depot("d" + random.nextInt(depots));
            if (chance(0.4)) {
              v.end("d" + random.nextInt(depots));
            }
            if (chance(open)) {
              v.open();
            }
            if (limited) {
              v.count(types == 1 ? random.nextInt(2, 5) : random.nextInt(chance(0.1) ? 0 : 1, 3));
            }
            if (capacitated) {
              v.capacity(random.doubles(dimensions).map(any -> number(8, 22)).toArray());
            }
            v.fixedCost(chance(fixed) ? number(0, 50) : 0);
            v.costPerDistance(chance(perDistance) ? random.nextInt(25) / 10.0 : 1);
            v.costPerTime(chance(perTime) ? rate() : 0);
            if (chance(shift)) {
              v.shift(opening + number(0, 40), chance(0.2) ? OPEN : opening + number(130, 280));
            }
            if (chance(duration)) {
              v.maxDuration(number(70, 190));
            }
            if (skills) {
              v.skills(
                  SKILLS.stream()
                      .filter(skill -> SKILLS.indexOf(skill) == own || chance(0.5))
                      .toArray(String[]::new));
            }
            if (chance(roads)) {
              v.distances(ids, matrix(chance(0.3)));
            }
            if (chance(roads / 2)) {
              v.travelTimes(ids, matrix(false));
            }
          });
    }
  }

  /** With no triangle inequality, and nothing to drive between stops at one address. */
  private double[][] matrix(boolean holed) {
    double[][] matrix = new double[ids.size()][ids.size()];
    double toll = chance(0.4) ? 20 : 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        double least = Math.min(i, j) < depots ? toll : 0;
        if (points.get(i) != points.get(j)) {
          matrix[i][j] = holed && chance(0.2) ? Problem.NO_ROAD : number(least, least + 35);
        }
      }
    }
    return matrix;
  }

  private double[] amounts(double from, double to) {
    return random.doubles(dimensions).map(any -> any < 0.1 ? 0 : number(from, to)).toArray();
  }

  private double rate() {
    return random.nextInt(1, 9) / (grain == 1 ? 4.0 : 5.0);
  }

  /** The share of the customers, requests or types that have a feature; mostly none. */
  private double share() {
    return feature() ? new double[] {0.35, 0.6, 1}[random.nextInt(3)] : 0;
  }

  private boolean feature() {
    return chance(richness);
  }

  private double number(double from, double to) {
    double value = random.nextDouble(from, to);
    return grain == 0 ? value : Math.rint(value * grain) / grain;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
