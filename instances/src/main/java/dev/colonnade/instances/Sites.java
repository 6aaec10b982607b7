package dev.colonnade.instances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The places of a problem, with the requests and the roads between them. */
final class Sites {
  final List<Depot> depots;
  final List<Customer> customers;
  final List<Request> requests;
  final Roads roads;

  /** The problem's matrices as they were given. */
  final @Nullable Matrix distances;

  final @Nullable Matrix times;

  /** By {@link Place#index}, with gaps where a copy has left customers out. */
  private final @Nullable Place[] places;

  private final @Nullable Request[] requestAt;
  final Map<String, Customer> customersById = new HashMap<>();

  /** Whether nothing is ever taken on board after the start. */
  final boolean onlyDelivers;

  Sites(
      List<Depot> depots,
      List<Customer> customers,
      List<Request> requests,
      Roads roads,
      @Nullable Matrix distances,
      @Nullable Matrix times) {
    this.depots = List.copyOf(depots);
    this.customers = List.copyOf(customers);
    this.requests = List.copyOf(requests);
    this.roads = roads;
    this.distances = distances;
    this.times = times;
    List<Place> all = new ArrayList<>(depots);
    all.addAll(customers);
    places = new Place[all.get(all.size() - 1).index() + 1];
    for (Place place : all) {
      places[place.index()] = place;
    }
    boolean collects = false;
    for (Customer customer : customers) {
      customersById.put(customer.id(), customer);
      collects |= customer.collects();
    }
    onlyDelivers = !collects && requests.isEmpty();
    requestAt = new Request[places.length];
    for (Request request : requests) {
      claim(request.pickup(), request);
      claim(request.delivery(), request);
    }
  }

  private void claim(Customer end, Request request) {
    Request other = requestAt[end.index()];
    if (other != null) {
      throw new InputException(
          "request",
          end
              + (other.equals(request)
                  ? " is both ends of "
                  : " is an end of " + other + " and of ")
              + request,
          "give each end a customer of its own, at the same place if need be");
    }
    requestAt[end.index()] = request;
  }

  @SuppressWarnings("ReferenceEquality")
  Place own(Place place) {
    if (place.index() >= places.length || places[place.index()] != place) {
      throw new IllegalArgumentException(place + " belongs to another problem");
    }
    return place;
  }

  @Nullable Request requestOf(Customer customer) {
    return requestAt[own(customer).index()];
  }

  Sites ridingAlone() {
    List<Request> alone = requests.stream().map(Request::alone).toList();
    return new Sites(depots, customers, alone, roads, distances, times);
  }

  /** See {@link Problem#withFirstCustomers}. */
  Sites first(int count) {
    boolean byRequest = !requests.isEmpty() && customers.size() == 2 * requests.size();
    int most = byRequest ? requests.size() : customers.size();
    if (count < 0 || count > most) {
      throw new InputException(
          "customers",
          "cannot keep the first "
              + count
              + " of "
              + most
              + (byRequest ? " requests" : " customers"),
          "give a number from 0 to " + most);
    }
    boolean[] stays = new boolean[places.length];
    for (int i = 0; i < count; i++) {
      if (byRequest) {
        stays[requests.get(i).pickup().index()] = true;
        stays[requests.get(i).delivery().index()] = true;
      } else {
        stays[customers.get(i).index()] = true;
      }
    }
    List<Request> whole = new ArrayList<>();
    for (Request request : requests) {
      if (stays[request.pickup().index()] != stays[request.delivery().index()]) {
        throw new InputException(
            "customers",
            "the first " + count + " customers hold only one end of " + request,
            "give a number that keeps both ends or neither");
      } else if (stays[request.pickup().index()]) {
        whole.add(request);
      }
    }
    List<Customer> kept = new ArrayList<>();
    for (Customer customer : customers) {
      if (stays[customer.index()]) {
        kept.add(customer);
      }
    }
    return new Sites(depots, kept, whole, roads, distances, times);
  }
}
