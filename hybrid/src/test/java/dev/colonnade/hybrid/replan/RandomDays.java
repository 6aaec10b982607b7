package dev.colonnade.hybrid.replan;

import dev.colonnade.hybrid.Event;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Small problems with a seeded mix of features, and events that take no care of what is done. */
final class RandomDays {
  final Random random;
  private final boolean requests;
  private final boolean matrix;
  private int serial;

  RandomDays(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    requests = random.nextBoolean();
    matrix = chance(6);
  }

  boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  Problem problem() {
    Problem.Builder problem =
        Problem.builder().rounding(chance(2) ? Rounding.EXACT : Rounding.TRUNC1);
    problem.depot("hub", d -> d.at(10, 10).window(0, 170 + random.nextInt(100)));
    problem.depot("yard", d -> d.at(2, 15));
    boolean paysTime = chance(5);
    for (String type : chance(3) ? List.of("van", "bus") : List.of("van")) {
      problem.vehicles(type, v -> describe(v, type.equals("van") ? 2 : 1, paysTime));
    }
    boolean mixed = chance(4);
    List<String> ids = new ArrayList<>(List.of("hub", "yard"));
    for (int job = 0; job < (requests ? 3 : 4); job++) {
      String id = "c" + job;
      double from = random.nextInt(110);
      ids.add(id);
      if (requests && !(mixed && job == 0)) {
        problem.customer(id, stop(from)).customer(id + "d", stop(from + 15));
        problem.request(id, id + "d", request());
        ids.add(id + "d");
      } else {
        problem.customer(id, customer(from, mixed));
      }
    }
    if (chance(5)) {
      problem.rule(chance(2) ? Rule.apart("c0", "c1") : Rule.before("c2", "c1"));
      problem.rule(paysTime ? Rule.atMost(2, "c0", "c1", "c2") : Rule.maxStops(4));
    }
    if (matrix) {
      IntStream.range(0, 8).forEach(spare -> ids.addAll(List.of("n" + spare, "n" + spare + "d")));
      double[][] roads = new double[ids.size()][ids.size()];
      for (double[] row : roads) {
        Arrays.setAll(row, to -> 1 + random.nextInt(20));
      }
      problem.distances(ids, roads);
    }
    return problem.build();
  }

  private void describe(VehicleType.Builder type, int count, boolean paysTime) {
    type.count(count).capacity(4 + random.nextInt(4)).depot("hub").fixedCost(chance(3) ? 10 : 0);
    type.costPerTime(paysTime ? 0.5 : 0).costPerDistance(chance(5) ? 2 : 1);
    if (chance(3)) {
      type.maxDuration(90 + random.nextInt(60));
    }
    if (chance(5)) {
      type.end("yard");
    } else if (chance(5)) {
      type.open();
    }
  }

  private Consumer<Request.Builder> request() {
    long seed = random.nextLong();
    return request -> describe(request, new Random(seed));
  }

  private static void describe(Request.Builder request, Random random) {
    request.load(1 + random.nextInt(3)).rideCost(random.nextInt(10) == 0 ? 0.25 : 0);
    if (random.nextInt(3) > 0) {
      request.maxRide(25 + random.nextInt(20));
    }
    if (random.nextInt(10) == 0) {
      request.alone();
    }
    if (random.nextInt(10) == 0) {
      request.optional(25);
    }
  }

  private Consumer<Customer.Builder> stop(double from) {
    double x = random.nextInt(21);
    double y = random.nextInt(21);
    double service = random.nextInt(6);
    double due = from + 15 + random.nextInt(40);
    boolean second = chance(10);
    boolean soft = chance(20);
    return c -> {
      c.at(x, y).service(service).window(from, due);
      if (second) {
        c.window(due + 15, due + 30);
      }
      c.softWindow(from + 5, from + 10, soft ? 0.5 : 0, soft ? 1 : 0);
    };
  }

  private Consumer<Customer.Builder> customer(double from, boolean mayCollect) {
    double amount = 1 + random.nextInt(3);
    boolean collects = mayCollect && chance(2);
    boolean optional = chance(10);
    return stop(from)
        .andThen(c -> c.demand(collects ? 0 : amount).collect(collects ? amount : 0))
        .andThen(optional ? c -> c.optional(15) : c -> {});
  }

  /** An event, with the vehicle that it delays or withdraws, and the delay if there is one. */
  record Drawn(Event event, String vehicle, double delay) {}

  Drawn event(double time, Problem problem) {
    List<Customer> customers = problem.customers();
    int kind = customers.isEmpty() ? 0 : random.nextInt(12);
    String vehicle = "van#" + (1 + random.nextInt(2));
    if (kind < 3) {
      String id = "n" + serial++;
      double from = time + random.nextInt(50);
      Event event =
          requests
              ? Event.newRequest(time, id, stop(from), id + "d", stop(from + 15), request())
              : Event.newCustomer(time, id, customer(from, false));
      return new Drawn(chance(4) ? event.orTaxi(70) : event, "", 0);
    } else if (kind < 6) {
      double delay = 1 + random.nextInt(35);
      return new Drawn(Event.delay(time, vehicle, delay), vehicle, delay);
    } else if (kind == 6 && chance(2)) {
      return new Drawn(Event.withdraw(time, vehicle), vehicle, 0);
    }
    Customer target = customers.get(random.nextInt(customers.size()));
    String id = target.id();
    double from = Math.max(0, target.ready() - 20 + random.nextInt(50));
    Event event =
        switch (kind) {
          case 6, 7, 8 -> Event.cancel(time, id);
          case 9 -> Event.changeWindow(time, id, from, from + random.nextInt(30));
          case 10 -> Event.changeLoad(time, id, 1 + random.nextInt(5));
          default -> Event.changePlace(time, id, random.nextInt(21), random.nextInt(21));
        };
    return new Drawn(event, "", 0);
  }
}
