package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.network.internal.Graph;
import java.util.ArrayList;
import java.util.List;

/**
 * The drives of one vehicle type, by vertex: the depot is the source and the sink, and customer i
 * is vertex i + 1. The tables between customers are shared by all types.
 */
final class Legs {
  private final VehicleType type;
  private final List<Customer> customers;
  private final double[] service;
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

  private Legs(Problem problem, VehicleType type, double[][] distance, double[][] time) {
    this.type = type;
    customers = problem.customers();
    int count = customers.size();
    service = new double[count + 2];
    distances = new Table(new double[count], distance, new double[count]);
    times = new Table(new double[count], time, new double[count]);
    for (int i = 0; i < count; i++) {
      Customer customer = customers.get(i);
      service[i + 1] = customer.service();
      distances.out[i] = problem.distance(type.depot(), customer);
      distances.back[i] = problem.distance(customer, type.depot());
      times.out[i] = problem.travelTime(type.depot(), customer);
      times.back[i] = problem.travelTime(customer, type.depot());
    }
  }

  /** One for each vehicle type, in order. */
  static List<Legs> of(Problem problem) {
    Customer[] customers = problem.customers().toArray(new Customer[0]);
    double[][] distance = new double[customers.length][customers.length];
    double[][] time = new double[customers.length][customers.length];
    for (int i = 0; i < customers.length; i++) {
      for (int j = 0; j < customers.length; j++) {
        distance[i][j] = problem.distance(customers[i], customers[j]);
        time[i][j] = problem.travelTime(customers[i], customers[j]);
      }
      distance[i][i] = Problem.NO_ROAD;
      time[i][i] = Problem.NO_ROAD;
    }
    List<Legs> all = new ArrayList<>();
    for (VehicleType type : problem.vehicleTypes()) {
      all.add(new Legs(problem, type, distance, time));
    }
    return all;
  }

  VehicleType type() {
    return type;
  }

  Depot depot() {
    return type.depot();
  }

  /** No plan has more routes of this type. */
  int vehicles() {
    return Math.min(type.count().orElse(Integer.MAX_VALUE), customers.size());
  }

  int sink() {
    return customers.size() + 1;
  }

  Place place(int vertex) {
    return vertex == Graph.SOURCE || vertex == sink() ? depot() : customers.get(vertex - 1);
  }

  double service(int vertex) {
    return service[vertex];
  }

  /** Here and below, the tail is not the sink and the head is not the source. */
  boolean exists(int tail, int head) {
    return travel(tail, head) != Problem.NO_ROAD;
  }

  double distance(int tail, int head) {
    return distances.at(tail, head);
  }

  double travel(int tail, int head) {
    return times.at(tail, head);
  }

  /** From the start of service at the tail to the arrival at the head. */
  double duration(int tail, int head) {
    return service[tail] + travel(tail, head);
  }
}
