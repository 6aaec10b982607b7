package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A problem's parts by id. A job is a request, named by its pickup, or a customer in none. */
final class Index {
  final Problem problem;
  private final Map<String, Customer> customers = new LinkedHashMap<>();
  private final Map<String, VehicleType> types = new LinkedHashMap<>();

  Index(Problem problem) {
    this.problem = problem;
    problem.customers().forEach(customer -> customers.put(customer.id(), customer));
    problem.vehicleTypes().forEach(type -> types.put(type.id(), type));
  }

  Set<String> ids() {
    return customers.keySet();
  }

  Customer customer(String id) {
    return Objects.requireNonNull(customers.get(id), id);
  }

  VehicleType type(String id) {
    return Objects.requireNonNull(types.get(id), id);
  }

  @Nullable Request request(String stop) {
    return problem.requestOf(customer(stop)).orElse(null);
  }

  String job(String stop) {
    Request request = request(stop);
    return request == null ? stop : request.pickup().id();
  }

  List<String> jobs() {
    return ids().stream().filter(id -> job(id).equals(id)).toList();
  }

  List<String> stops(String job) {
    Request request = request(job);
    return request == null ? List.of(job) : List.of(job, request.delivery().id());
  }

  boolean isOptional(String job) {
    Request request = request(job);
    return (request == null ? customer(job).penalty() : request.penalty()).isPresent();
  }

  double time(VehicleType type, String from, String to) {
    return problem.travelTime(type, customer(from), customer(to));
  }

  double timeHome(VehicleType type, String from) {
    return type.end().isEmpty() ? 0 : problem.travelTime(type, customer(from), type.end().get());
  }

  /** Whether the cost of a route depends on its timetable. */
  boolean hasTimedCosts() {
    return problem.vehicleTypes().stream().anyMatch(type -> type.costPerTime() > 0)
        || problem.requests().stream().anyMatch(request -> request.rideCost() > 0)
        || problem.customers().stream().anyMatch(customer -> customer.softWindow().isPresent());
  }

  /** Whether coordinates give all distances and times, so that a place needs no row anywhere. */
  boolean takesAnyPlace() {
    try {
      problem.toBuilder().customer("a place with no row", place -> place.at(0, 0)).build();
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  void remove(String job, Problem.Builder from) {
    if (request(job) != null) {
      from.removeRequest(job);
    }
    stops(job).forEach(from::removeCustomer);
  }

  void makeOptional(String job, double penalty, Problem.Builder in) {
    if (request(job) == null) {
      in.changeCustomer(job, customer -> customer.optional(penalty));
    } else {
      in.changeRequest(job, request -> request.optional(penalty));
    }
  }
}
