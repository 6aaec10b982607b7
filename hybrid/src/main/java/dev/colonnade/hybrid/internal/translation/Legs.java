package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The drives of one vehicle type between stops: stop 0 is where its routes start, customer i is
 * stop i + 1, and the last stop is where they end. Types without matrices of their own share the
 * tables between customers.
 */
final class Legs {
  /** Products of decimals are off by a few steps between doubles, which would hide a cost step. */
  private static final int NOISE_ULPS = 4;

  private static final double DECIMALS = 1e6;

  private final VehicleType type;
  private final List<Customer> customers;
  private final double[] service;
  private final boolean[] skilled;
  private final Table distances;
  private final Table times;

  /** Indexed by customer; the diagonal of {@code between} holds no road. */
  private record Table(double[] out, double[][] between, double[] back) {
    double at(int tail, int head) {
      if (tail == Graph.SOURCE) {
        return head > out.length ? Problem.NO_ROAD : out[head - 1];
      }
      return head > out.length ? back[tail - 1] : between[tail - 1][head - 1];
    }
  }

  private record Between(double[][] distance, double[][] time) {
    static Between of(Problem problem, VehicleType type) {
      Customer[] customers = problem.customers().toArray(new Customer[0]);
      double[][] distance = new double[customers.length][customers.length];
      double[][] time = new double[customers.length][customers.length];
      for (int i = 0; i < customers.length; i++) {
        for (int j = 0; j < customers.length; j++) {
          distance[i][j] = problem.distance(type, customers[i], customers[j]);
          time[i][j] = problem.travelTime(type, customers[i], customers[j]);
        }
        distance[i][i] = Problem.NO_ROAD;
        time[i][i] = Problem.NO_ROAD;
      }
      return new Between(distance, time);
    }
  }

  private Legs(Problem problem, VehicleType type, Between between) {
    this.type = type;
    customers = problem.customers();
    int count = customers.size();
    service = new double[count + 2];
    skilled = new boolean[count + 2];
    Arrays.fill(skilled, true);
    distances = new Table(new double[count], between.distance, new double[count]);
    times = new Table(new double[count], between.time, new double[count]);
    Depot end = type.end().orElse(null);
    for (int i = 0; i < count; i++) {
      Customer customer = customers.get(i);
      service[i + 1] = customer.service();
      skilled[i + 1] = type.skills().containsAll(customer.skills());
      distances.out[i] = problem.distance(type, type.start(), customer);
      times.out[i] = problem.travelTime(type, type.start(), customer);
      distances.back[i] = end == null ? 0 : problem.distance(type, customer, end);
      times.back[i] = end == null ? 0 : problem.travelTime(type, customer, end);
    }
  }

  /** One for each vehicle type, in order. */
  static List<Legs> of(Problem problem) {
    List<Legs> all = new ArrayList<>();
    Between shared = null;
    for (VehicleType type : problem.vehicleTypes()) {
      Between between = shared == null || type.hasOwnRoads() ? Between.of(problem, type) : shared;
      shared = type.hasOwnRoads() ? shared : between;
      all.add(new Legs(problem, type, between));
    }
    return all;
  }

  VehicleType type() {
    return type;
  }

  /** No plan has more routes of this type. */
  int vehicles() {
    return Math.min(type.count().orElse(Integer.MAX_VALUE), customers.size());
  }

  int sink() {
    return customers.size() + 1;
  }

  boolean isEnd(int stop) {
    return stop == Graph.SOURCE || stop == sink();
  }

  /** The stop is no end of the route. */
  Customer customer(int stop) {
    return customers.get(stop - 1);
  }

  double ready(int stop) {
    return isEnd(stop) ? type.earliestDeparture() : customer(stop).ready();
  }

  double due(int stop) {
    return isEnd(stop) ? type.latestReturn() : customer(stop).due();
  }

  double service(int stop) {
    return service[stop];
  }

  boolean isSkilledFor(int stop) {
    return skilled[stop];
  }

  /** Here and below, the tail is not the sink and the head is not the source. */
  boolean exists(int tail, int head) {
    return skilled[tail] && skilled[head] && travel(tail, head) != Problem.NO_ROAD;
  }

  double travel(int tail, int head) {
    return times.at(tail, head);
  }

  /** From the start of service at the tail to the arrival at the head. */
  double duration(int tail, int head) {
    return service[tail] + travel(tail, head);
  }

  /** What the vehicle costs for a leg that exists, with a surcharge and without any waiting. */
  double cost(int tail, int head, double surcharge) {
    double distance = distances.at(tail, head);
    double cost =
        surcharge
            + (tail == Graph.SOURCE ? type.fixedCost() : 0)
            + type.costPerDistance() * distance
            + type.costPerTime() * duration(tail, head);
    if (cost == distance) {
      return cost;
    }
    double decimal = Math.rint(cost * DECIMALS) / DECIMALS;
    return Math.abs(decimal - cost) <= NOISE_ULPS * Math.ulp(cost) ? decimal : cost;
  }
}
