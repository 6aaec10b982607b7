package dev.colonnade.hybrid;

import dev.colonnade.instances.Objective;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Uncertainty;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded small problem with an uncertainty, tight enough for the uncertainty to matter. */
record UncertainCase(Problem problem, Uncertainty uncertainty) {
  private static final double[] BUDGETS = {0, 0.5, 1, 1, 1.5, 2, Double.POSITIVE_INFINITY};
  private static final int[] SLOW_LEGS = {0, 1, 1, 1, 2, 2, 3, Integer.MAX_VALUE};

  static UncertainCase of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Uncertainty uncertainty = Uncertainty.none();
    int kind = random.nextInt(3);
    if (kind != 0) {
      uncertainty =
          uncertainty.withDelay(2 + random.nextInt(14), BUDGETS[random.nextInt(BUDGETS.length)]);
    }
    if (kind != 1) {
      uncertainty =
          uncertainty.withTravelDeviation(
              (1 + random.nextInt(8)) / 10.0, SLOW_LEGS[random.nextInt(SLOW_LEGS.length)]);
    }
    boolean fixed = random.nextInt(5) == 0;
    boolean timed = random.nextInt(6) == 0;
    Problem.Builder builder = Problem.builder();
    int closing = 100 + random.nextInt(60);
    builder.depot("hub", d -> d.at(6, 6).window(random.nextInt(3), closing));
    List<String> ids = customers(builder, random, timed);
    for (int type = random.nextInt(5) == 0 ? 2 : 1; type > 0; type--) {
      boolean hourly = timed && !(fixed && kind != 1);
      builder.vehicles(
          "van" + type,
          v -> {
            v.count(1 + random.nextInt(4))
                .capacity(3 + random.nextInt(6))
                .fixedCost(random.nextInt(15));
            v.costPerTime(hourly ? random.nextInt(2) : 0);
            if (random.nextInt(4) == 0) {
              v.maxDuration(35 + random.nextInt(50));
            }
            if (random.nextInt(6) == 0) {
              v.open();
            }
            if (random.nextInt(6) == 0) {
              v.travelTimes(ids, matrix(ids.size(), random));
            }
          });
    }
    if (random.nextInt(8) == 0) {
      builder.rule(Rule.apart("0", "3"));
    }
    builder.rounding(random.nextInt(4) == 0 ? Rounding.EXACT : Rounding.ROUND);
    builder.objective(random.nextInt(8) == 0 ? Objective.VEHICLES_THEN_COST : Objective.COST);
    return new UncertainCase(
        builder.build(), fixed ? uncertainty.withFixedTimetable() : uncertainty);
  }

  /**
   * Eight stops whose windows and limits lie close around one timetable for them, in their order.
   */
  static UncertainCase aroundOneRoute(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Problem.Builder builder = Problem.builder();
    int[] starts = new int[8];
    int place = 0;
    int time = 0;
    List<Integer> open = new ArrayList<>();
    boolean limited = random.nextBoolean();
    for (int i = 0; i < starts.length; i++) {
      int next = random.nextInt(6);
      time += Math.abs(next - place) + random.nextInt(7);
      starts[i] = time;
      int ready = Math.max(0, time - random.nextInt(9));
      double due = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : time + random.nextInt(7);
      int service = random.nextInt(2);
      builder.customer("" + i, c -> c.at(next, 0).window(ready, due).service(service));
      time += service;
      place = next;
      if (!open.isEmpty() && random.nextInt(starts.length - i) <= open.size()) {
        int pickup = open.remove(random.nextInt(open.size()));
        int ride = Math.max(0, starts[i] - starts[pickup] + 3 - random.nextInt(6));
        boolean binds = limited && random.nextInt(4) > 0;
        builder.request(
            "" + pickup, "" + i, r -> r.maxRide(binds ? ride : Double.POSITIVE_INFINITY));
      } else if (random.nextInt(4) > 0) {
        open.add(i);
      }
    }
    int back = time + place;
    double longest =
        limited && random.nextBoolean() ? back - random.nextInt(6) : Double.POSITIVE_INFINITY;
    builder.depot("hub", d -> d.at(0, 0).window(0, back + random.nextInt(12)));
    builder.vehicles("van", v -> v.maxDuration(longest).costPerTime(random.nextInt(4) / 3));
    Uncertainty uncertainty =
        Uncertainty.none()
            .withDelay(random.nextInt(12), BUDGETS[1 + random.nextInt(2)])
            .withTravelDeviation(random.nextInt(3) / 2.0, random.nextInt(3));
    return new UncertainCase(builder.build(), uncertainty);
  }

  private static List<String> customers(Problem.Builder builder, Random random, boolean timed) {
    int requests = random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(3);
    int count = Math.max(2 * requests, 5 + random.nextInt(2));
    boolean rides = random.nextInt(3) > 0;
    List<String> ids = new ArrayList<>(List.of("hub"));
    int ready = 0;
    for (int i = 0; i < count; i++) {
      boolean paired = i < 2 * requests;
      ready = paired && i % 2 == 1 ? ready + random.nextInt(30) : 10 + random.nextInt(45);
      int from = ready;
      ids.add("" + i);
      builder.customer(
          "" + i,
          c -> {
            c.at(random.nextInt(13), random.nextInt(13)).service(random.nextInt(4));
            if (random.nextInt(5) > 0) {
              c.window(from, from + random.nextInt(paired ? 45 : 30));
            }
            if (!paired) {
              c.demand(random.nextInt(3));
            }
            if (!paired && random.nextInt(5) == 0) {
              c.optional(10 + random.nextInt(40));
            }
            if (timed && random.nextInt(3) == 0) {
              c.softWindow(from + 3, from + 5, random.nextInt(2), 1);
            }
          });
    }
    for (int i = 0; i < requests; i++) {
      builder.request(
          "" + 2 * i,
          "" + (2 * i + 1),
          r -> {
            r.load(1).rideCost(timed ? random.nextInt(2) : 0);
            if (rides && random.nextInt(5) > 0) {
              r.maxRide(14 + random.nextInt(25));
            }
            if (random.nextInt(5) == 0) {
              r.optional(30 + random.nextInt(40));
            }
          });
    }
    return ids;
  }

  private static double[][] matrix(int size, Random random) {
    double[][] matrix = new double[size][size];
    for (double[] row : matrix) {
      for (int j = 0; j < size; j++) {
        row[j] = random.nextInt(15);
      }
    }
    return matrix;
  }
}
