package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.formats.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one event does to a day, before any replanning. The routes may then need mending. */
final class Effects {
  private final Incident event;
  private final Index index;
  private Day day;

  /** Whether every way to go on after the event was open before it, at the same cost. */
  private boolean restricts = true;

  /** The day's clock stands at the event's time. */
  Effects(Day before, Incident event) {
    this.event = event;
    day = before;
    index = new Index(before.known());
    if (event instanceof Incident.Arrival arrival) {
      add(arrival);
    } else if (event instanceof Incident.Amendment amendment) {
      amend(amendment);
    } else if (event instanceof Incident.Delay delay) {
      delay(vehicle(), delay.duration());
    } else if (event instanceof Incident.Withdrawal) {
      day = day.with(vehicle().withdraw());
    } else {
      cancel();
    }
  }

  Day day() {
    return day;
  }

  /** A new job does not count until it is accepted. */
  boolean onlyRestricts() {
    return restricts;
  }

  private void change(Consumer<Problem.Builder> edit) {
    try {
      Problem.Builder problem = day.known().toBuilder();
      edit.accept(problem);
      day = day.with(problem.build());
    } catch (InputException e) {
      throw e.file().isPresent() ? e : event.refusal(e.field(), e.fault(), e.cure());
    }
  }

  private void add(Incident.Arrival arrival) {
    change(arrival.parts());
    double fare = arrival.fare().orElse(day.policy().fare());
    if (arrival.mustServe() && Double.isInfinite(fare)) {
      throw event.refusal(
          "taxiCost", "it must be served, but no taxi has a cost", "state the cost of a taxi");
    }
    day = day.withFare(event.id(), fare).with(event.id(), Standing.PENDING);
  }

  private void requireKnown() {
    if (!index.ids().contains(event.id()) || day.standings().get(event.id()) == Standing.IN_VAIN) {
      List<String> valid = new ArrayList<>(index.ids());
      valid.removeAll(day.jobs(Standing.IN_VAIN));
      throw event.refusal(
          "id",
          "the id " + Line.quote(event.id()) + " is unknown, or has been cancelled",
          Names.suggest("customer", event.id(), valid));
    }
  }

  private @Nullable Vehicle serving(String stop) {
    return day.vehicles().stream().filter(v -> v.stops().contains(stop)).findFirst().orElse(null);
  }

  private boolean hasBegun(String stop) {
    Vehicle vehicle = serving(stop);
    return vehicle != null && vehicle.stops().indexOf(stop) < vehicle.frozen().services();
  }

  private boolean isAwaited(String stop) {
    Vehicle vehicle = serving(stop);
    return vehicle != null && vehicle.isHeading() && vehicle.anchor().id().equals(stop);
  }

  private void requireNotBegun(String stop) {
    if (!hasBegun(stop)) {
      return;
    }
    Request request = index.request(stop);
    String vehicle = Objects.requireNonNull(serving(stop)).name();
    throw request != null && !hasBegun(request.delivery().id())
        ? event.refusal(
            "id",
            "the passenger or load of " + request + " is on board " + vehicle,
            "only the window or the place of the delivery can still change")
        : event.refusal(
            "id", "customer " + stop + " has already been served by " + vehicle, "leave it out");
  }

  private void cancel() {
    requireKnown();
    String job = index.job(event.id());
    requireNotBegun(job);
    if (!job.equals(event.id())) {
      throw event.refusal(
          "id", event.id() + " is the delivery of a request", "name its pickup, " + job);
    }
    restricts = false;
    boolean inVain = isAwaited(job);
    List<String> gone = index.stops(job).subList(inVain ? 1 : 0, index.stops(job).size());
    Vehicle vehicle = serving(job);
    if (vehicle != null) {
      day = day.with(vehicle.with(filter(vehicle, visit -> !gone.contains(visit.id()))));
    }
    day = day.with(job, inVain ? Standing.IN_VAIN : null);
    change(
        problem -> {
          if (index.request(job) != null) {
            problem.removeRequest(job);
          }
          gone.forEach(problem::removeCustomer);
          if (inVain) {
            problem.changeCustomer(job, Effects::blank);
          }
        });
  }

  private static List<Vehicle.Visit> filter(Vehicle vehicle, Predicate<Vehicle.Visit> kept) {
    return vehicle.visits().stream().filter(kept).toList();
  }

  private static void blank(Customer.Builder stop) {
    stop.clearWindows().softWindow(0, 0, 0, 0).service(0).demand().collect().required();
  }

  private void amend(Incident.Amendment amendment) {
    requireKnown();
    String job = index.job(event.id());
    edit(event.id(), amendment.stop());
    if (!amendment.delivery().equals(Incident.Edit.NONE)) {
      Request request = index.request(event.id());
      if (request == null) {
        throw event.refusal("delivery", event.id() + " belongs to no request", "leave it out");
      }
      edit(request.delivery().id(), amendment.delivery());
    }
    if (day.standings().containsKey(job)) {
      // What did not fit may do so now.
      day = day.with(job, Standing.PENDING);
    }
  }

  private void edit(String stop, Incident.Edit edit) {
    if (!edit.windows().isEmpty()) {
      requireNotBegun(stop);
      List<Window> old = index.customer(stop).windows();
      for (Window now : edit.windows()) {
        restricts &= old.stream().anyMatch(w -> w.ready() <= now.ready() && now.due() <= w.due());
      }
      changeStop(stop, Customer.Builder::clearWindows);
      changeStop(stop, c -> edit.windows().forEach(w -> c.window(w.ready(), w.due())));
    }
    if (!edit.load().isEmpty()) {
      reload(stop, edit.amounts());
    }
    if (!edit.place().isEmpty()) {
      move(stop, edit.place().get(0), edit.place().get(1));
    }
  }

  private void changeStop(String stop, Consumer<Customer.Builder> edit) {
    change(problem -> problem.changeCustomer(stop, edit));
  }

  private void reload(String stop, double[] load) {
    requireNotBegun(index.job(stop));
    Request request = index.request(stop);
    Customer customer = index.customer(stop);
    boolean collects = customer.collects() && !customer.hasDemand();
    IntToDoubleFunction old =
        request != null ? request::load : collects ? customer::collect : customer::demand;
    boolean grows = false;
    for (int d = 0; d < Math.max(load.length, day.known().dimensions()); d++) {
      double amount = d < load.length ? load[d] : 0;
      restricts &= amount >= old.applyAsDouble(d);
      grows |= amount > old.applyAsDouble(d);
    }
    Vehicle vehicle = serving(stop);
    if (request != null) {
      change(problem -> problem.changeRequest(index.job(stop), r -> r.load(load)));
    } else if (collects) {
      changeStop(stop, c -> c.collect(load));
    } else if (grows && day.policy().boundGoods() && vehicle != null && vehicle.hasLeft()) {
      throw event.refusal(
          "load",
          "the goods have left the depot on board " + vehicle.name(),
          "add the rest as a new customer");
    } else {
      changeStop(stop, c -> c.demand(load));
    }
  }

  private void move(String stop, double x, double y) {
    requireNotBegun(stop);
    if (!index.takesAnyPlace()) {
      throw event.refusal(
          "x",
          "a matrix gives the roads, and has no row for another place",
          "cancel it, and add it anew under the id of a spare row");
    }
    Customer old = index.customer(stop);
    if (old.x() == x && old.y() == y) {
      return;
    }
    restricts = false;
    if (isAwaited(stop)) {
      String left = stop + "-old";
      while (new Index(day.known()).ids().contains(left)) {
        left += "-old";
      }
      String id = left;
      change(problem -> problem.customer(id, c -> c.at(old.x(), old.y())));
      Vehicle vehicle = Objects.requireNonNull(serving(stop));
      List<Vehicle.Visit> visits = new ArrayList<>(vehicle.visits());
      Vehicle.Visit anchor = vehicle.anchor();
      visits.add(visits.indexOf(anchor), new Vehicle.Visit(id, anchor.arrival(), anchor.start()));
      day = day.with(vehicle.with(visits)).with(id, Standing.IN_VAIN);
    }
    changeStop(stop, c -> c.at(x, y));
  }

  /** By its name, by its type if that has one vehicle, or by its number if there is one type. */
  private Vehicle vehicle() {
    String name = event.id();
    List<VehicleType> types = day.known().vehicleTypes();
    List<String> valid = new ArrayList<>();
    for (VehicleType type : types) {
      int count = type.count().orElse(0);
      String prefix = type.id() + "#";
      String digits =
          name.startsWith(prefix)
              ? name.substring(prefix.length())
              : count == 1 && name.equals(type.id()) ? "1" : types.size() == 1 ? name : "";
      int number = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
      for (Vehicle vehicle : day.vehicles()) {
        if (vehicle.type().equals(type.id()) && vehicle.number() == number) {
          return vehicle;
        }
      }
      if (number >= 1 && number <= count) {
        return Vehicle.idle(type.id(), number);
      }
      valid.add(prefix + 1);
    }
    day.vehicles().stream().map(Vehicle::name).filter(n -> !valid.contains(n)).forEach(valid::add);
    throw event.refusal(
        "vehicle",
        "the vehicle " + Line.quote(name) + " is unknown",
        Names.suggest("vehicle", name, valid));
  }

  /** A vehicle on the road arrives later. Any other stands still, once its service has ended. */
  private void delay(Vehicle vehicle, double duration) {
    double now = day.clock();
    Vehicle.Timing route = vehicle.route();
    if (vehicle.frozen().homebound()) {
      double back = route.back() + (route.back() >= now ? duration : 0);
      day = day.with(vehicle.with(new Vehicle.Timing(route.departure(), route.visits(), back)));
    } else if (vehicle.isHeading() && vehicle.anchor().arrival() >= now) {
      Vehicle.Visit anchor = vehicle.anchor();
      List<Vehicle.Visit> visits = new ArrayList<>(route.visits());
      visits.set(
          visits.indexOf(anchor),
          new Vehicle.Visit(anchor.id(), anchor.arrival() + duration, anchor.start()));
      day = day.with(vehicle.with(visits));
    } else {
      double free = Math.max(now, index.type(vehicle.type()).earliestDeparture());
      if (vehicle.hasLeft() && !vehicle.isHeading()) {
        free =
            Math.max(
                now, vehicle.anchor().start() + index.customer(vehicle.anchor().id()).service());
      }
      day = day.with(vehicle.heldUntil(Math.max(free, vehicle.hold()) + duration));
    }
  }
}
