package dev.colonnade.instances.internal.vroom;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.internal.formats.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Adds jobs as customers, and shipments as requests. */
final class Tasks {
  private static final String OF_TASK =
      "id description location location_index setup service time_windows";
  private static final String PER_TYPE = "setup_per_type service_per_type";

  private final Keys keys;
  private final Locations locations;
  private final Problem.Builder problem;
  private final List<JsonValue> withSetup = new ArrayList<>();

  Tasks(Keys keys, Locations locations, Problem.Builder problem) {
    this.keys = keys;
    this.locations = locations;
    this.problem = problem;
  }

  void read(JsonValue input) {
    input.with("jobs", jobs -> jobs.items().forEach(this::job));
    input.with("shipments", shipments -> shipments.items().forEach(this::shipment));
    // VROOM skips the setup where the vehicle is there already; elsewhere it is just more service.
    Map<Locations.Spot, Integer> crowds = locations.crowds();
    for (JsonValue task : withSetup) {
      if (crowds.getOrDefault(locations.read(task, "location").identity(), 0) > 1) {
        throw Keys.refusal(task, "setup", " at a location that a task shares");
      }
    }
  }

  private void job(JsonValue job) {
    Keys.allow(job, OF_TASK + " delivery pickup amount skills", PER_TYPE + " priority");
    boolean old = job.has("amount") && !job.has("delivery") && !job.has("pickup");
    if (job.has("amount") && !old) {
      throw Keys.refusal(job, "amount", " beside a delivery or a pickup");
    }
    double[] demand = keys.amount(job, old ? "amount" : "delivery");
    double[] collect = keys.amount(job, "pickup");
    String id = task("", job, Keys.skills(job));
    job.blame(
        () -> problem.changeCustomer(id, customer -> customer.demand(demand).collect(collect)));
  }

  private void shipment(JsonValue shipment) {
    Keys.allow(shipment, "pickup delivery amount skills", "priority");
    Keys.allow(shipment.field("pickup"), OF_TASK, PER_TYPE);
    Keys.allow(shipment.field("delivery"), OF_TASK, PER_TYPE);
    String pickup = task("pickup-", shipment.field("pickup"), Keys.skills(shipment));
    String delivery = task("delivery-", shipment.field("delivery"), Keys.skills(shipment));
    double[] load = keys.amount(shipment, "amount");
    shipment.blame(() -> problem.request(pickup, delivery, request -> request.load(load)));
  }

  /** VROOM numbers jobs, pickups and deliveries apart, so the prefix keeps their ids distinct. */
  private String task(String prefix, JsonValue task, List<String> skills) {
    String id = prefix + task.field("id").text();
    Locations.Spot spot = locations.read(task, "location");
    double setup = task.number("setup", 0);
    Consumer<Customer.Builder> details =
        customer -> {
          spot.ifKnown(customer::at);
          task.with("setup", value -> customer.service(setup));
          task.with(
              "service", value -> customer.service(value.number()).service(setup + value.number()));
          task.with("time_windows", list -> windows(list, customer));
          customer.skills(skills.toArray(String[]::new));
        };
    task.blame(() -> problem.customer(id, details));
    locations.add(id, spot);
    if (setup > 0) {
      withSetup.add(task);
    }
    return id;
  }

  private static void windows(JsonValue list, Customer.Builder customer) {
    if (list.items().isEmpty()) {
      throw list.error("the list has no window", "leave it out for any time");
    }
    list.items().stream().map(Keys::window).forEach(w -> customer.window(w.ready(), w.due()));
  }
}
