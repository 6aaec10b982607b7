package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Decimals;
import java.util.ArrayList;
import java.util.List;

/**
 * The dial-a-ride table of Cordeau (2006). Ropke and Cordeau (2009) use it for pickup and delivery
 * with a fixed cost that the file does not state.
 */
final class DialARide implements Format {
  private static final double ROPKE_FIXED_COST = 10_000;
  private static final List<String> HEADER =
      List.of("vehicles", "requests", "longest duration", "capacity", "ride limit");
  private static final List<String> COLUMNS =
      List.of("id", "x", "y", "service time", "load", "ready time", "due time");

  private final boolean ropke;

  DialARide(boolean ropke) {
    this.ropke = ropke;
  }

  @Override
  public boolean recognises(Source source) {
    return Row.begins(source, HEADER.size(), COLUMNS.size()) && isRopke(source) == ropke;
  }

  /** Both limits just repeat the depot's closing time, and no stop takes any time. */
  private static boolean isRopke(Source source) {
    List<Line> lines = source.lines();
    Row header = new Row(lines.get(0), "header", HEADER);
    double horizon = new Row(lines.get(1), "stop", COLUMNS).number("due time");
    if (header.number("longest duration") != horizon || header.number("ride limit") != horizon) {
      return false;
    }
    return lines.stream()
        .skip(1)
        .allMatch(l -> new Row(l, "stop", COLUMNS).number("service time") == 0);
  }

  @Override
  public Problem read(Source source) {
    Row header = Row.at(source, 0, "header", HEADER);
    List<Row> rows = new ArrayList<>();
    do {
      rows.add(Row.at(source, rows.size() + 1, "stop", COLUMNS));
      rows.get(rows.size() - 1).id(rows.size() - 1);
    } while (rows.size() + 1 < source.lines().size());
    int requests = requests(source, header.count("requests"), rows);
    Row start = rows.get(0);
    Row end = rows.size() > 2 * requests + 1 ? rows.get(rows.size() - 1) : start;
    Problem.Builder problem = Problem.builder();
    String endId = addDepots(problem, start, end);
    double horizon = end.number("due time") - start.number("ready time");
    double duration = binding(header.number("longest duration"), horizon);
    double ride = binding(header.number("ride limit"), horizon);
    header.blame(
        () ->
            problem.vehicles(
                "vehicle",
                v ->
                    v.count(header.count("vehicles"))
                        .capacity(header.number("capacity"))
                        .fixedCost(ropke ? ROPKE_FIXED_COST : 0)
                        .maxDuration(duration)
                        .start("0")
                        .end(endId)));
    for (int i = 1; i <= 2 * requests; i++) {
      addStop(problem, rows.get(i), Integer.toString(i));
    }
    for (int i = 1; i <= requests; i++) {
      String pickup = Integer.toString(i);
      double load = pairedLoad(rows.get(i), rows.get(requests + i), "load");
      String delivery = Integer.toString(requests + i);
      header.blame(() -> problem.request(pickup, delivery, r -> r.load(load).maxRide(ride)));
    }
    return problem.build();
  }

  /** A limit that the depot's window already implies would only slow the solver down. */
  private static double binding(double limit, double horizon) {
    return limit >= horizon ? Double.POSITIVE_INFINITY : limit;
  }

  /**
   * The header counts either requests or stops. It counts stops where the rows are that few and the
   * deliveries begin halfway; only then may the row of the end depot be missing.
   */
  private static int requests(Source source, int stated, List<Row> rows) {
    boolean stops =
        stated % 2 == 0
            && rows.size() - 2 <= stated
            && (rows.size() <= stated / 2 + 1 || rows.get(stated / 2 + 1).number("load") <= 0);
    long requests = stops ? stated / 2 : stated;
    if (rows.size() <= 2 * requests) {
      long missing = rows.size();
      throw source.cutOff(
          "stop",
          missing > requests
              ? "before stop "
                  + missing
                  + ", so pickup "
                  + (missing - requests)
                  + " has no delivery"
              : "before pickup " + missing);
    }
    if (!stops && rows.size() == 2 * requests + 1) {
      throw source.cutOff("stop", "before the row of the end depot");
    }
    Row.requireEnd(source, (int) (2 * requests + 3));
    return (int) requests;
  }

  /** Returns the id of the end depot, which is the start unless it lies elsewhere. */
  private static String addDepots(Problem.Builder problem, Row start, Row end) {
    start.requireDepot("service time", "load");
    end.requireDepot("service time", "load");
    double ready = start.number("ready time");
    double due = end.number("due time");
    if (start.number("due time") < due) {
      throw start.error(
          "due time",
          "Colonnade cannot honour a latest departure",
          "give the end depot's due time");
    }
    if (end.number("ready time") > ready) {
      throw end.error(
          "ready time", "Colonnade cannot honour an earliest return", "give depot 0's ready time");
    }
    start.blame(() -> problem.depot("0", d -> place(d, start).window(ready, due)));
    if (start.number("x") == end.number("x") && start.number("y") == end.number("y")) {
      return "0";
    }
    String id = Integer.toString(end.count("id"));
    end.blame(() -> problem.depot(id, d -> place(d, end).window(ready, due)));
    return id;
  }

  private static Depot.Builder place(Depot.Builder depot, Row row) {
    return depot.at(row.number("x"), row.number("y"));
  }

  /** Adds a customer from a row with coordinates, a window and a service time. */
  static void addStop(Problem.Builder problem, Row row, String id) {
    row.blame(
        () ->
            problem.customer(
                id,
                c ->
                    c.at(row.number("x"), row.number("y"))
                        .window(row.number("ready time"), row.number("due time"))
                        .service(row.number("service time"))));
  }

  /** The load of a request, which its delivery states with the opposite sign. */
  static double pairedLoad(Row pickup, Row delivery, String column) {
    double load = pickup.number(column);
    String name = "pickup " + pickup.count("id");
    if (load < 0) {
      throw pickup.error(column, name + " has a negative " + column, "give 0 or more");
    }
    if (delivery.number(column) != -load) {
      throw delivery.error(
          column,
          name
              + " loads "
              + Decimals.brief(load)
              + ", but its delivery "
              + delivery.count("id")
              + " has "
              + Decimals.brief(delivery.number(column)),
          "give the delivery the same amount with a minus sign");
    }
    return load;
  }

  /** Numbers the stops anew: the pickups from 1, then the deliveries. */
  @Override
  public String write(Problem problem, boolean euclidean, String name) {
    Capability file = new Capability(ropke ? "a Ropke and Cordeau file" : "a dial-a-ride file");
    VehicleType type = problem.vehicleTypes().get(0);
    List<Request> requests = problem.requests();
    if (ropke) {
      file.allowOnly(problem, Feature.REQUESTS, Feature.FIXED_COST);
      file.require(type.fixedCost() == ROPKE_FIXED_COST, "any fixed cost but 10000");
      file.require(problem.customers().stream().allMatch(c -> c.service() == 0), "service times");
    } else {
      file.allowOnly(problem, Feature.REQUESTS, Feature.RIDE_LIMIT, Feature.DURATION);
    }
    file.requireExactPlane(problem, euclidean);
    file.require(problem.customers().size() == 2 * requests.size(), "a customer outside a request");
    double ride = requests.isEmpty() ? Double.POSITIVE_INFINITY : requests.get(0).maxRide();
    file.require(requests.stream().allMatch(r -> r.maxRide() == ride), "different ride limits");
    double horizon = file.due(type.start());
    StringBuilder text = new StringBuilder();
    // A ride limit beyond the horizon keeps a dial-a-ride file from reading as Ropke and Cordeau's.
    Row.append(
        text,
        type.count().orElse(requests.size()),
        requests.size(),
        Math.min(type.maxDuration(), horizon),
        type.capacity(),
        ride < horizon ? ride : horizon + (ropke ? 0 : 1));
    append(text, file, 0, type.start(), 0);
    for (int i = 0; i < 2 * requests.size(); i++) {
      Request request = requests.get(i % requests.size());
      if (i < requests.size()) {
        append(text, file, i + 1, request.pickup(), request.load(0));
      } else {
        append(text, file, i + 1, request.delivery(), -request.load(0));
      }
    }
    append(text, file, 2 * requests.size() + 1, type.start(), 0);
    return text.toString();
  }

  private static void append(StringBuilder text, Capability file, int id, Place at, double load) {
    double service = at instanceof Customer customer ? customer.service() : 0;
    Row.append(text, id, at.x(), at.y(), service, load, at.ready(), file.due(at));
  }
}
