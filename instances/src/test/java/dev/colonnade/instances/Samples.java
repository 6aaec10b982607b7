package dev.colonnade.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Small inputs, and a way to compare problems. */
final class Samples {
  static final String SOLOMON =
      """
      tiny

      VEHICLE
      NUMBER CAPACITY
      2 50

      CUSTOMER
      CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME

      0 0 0 0 0 400 0
      1 3 4 10 20 30 90
      2 1 1 15 0 200 90
      7 6 8 30 0 250 90
      """;

  static final String VRPLIB =
      """
      NAME : tiny-n3-k1
      TYPE : VRPTW
      DIMENSION : 3
      CAPACITY : 50
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 3 4
      3 1 1
      DEMAND_SECTION
      1 0
      2 10
      3 15
      TIME_WINDOW_SECTION
      1 0 400
      2 20 30
      3 0 200
      SERVICE_TIME_SECTION
      1 0
      2 12
      3 25
      DEPOT_SECTION
      1
      -1
      EOF
      """;

  private Samples() {}

  static Path root() {
    return Path.of(System.getProperty("colonnade.root", ".."));
  }

  static Problem read(Path folder, String text) throws IOException {
    return ProblemFiles.read(Files.writeString(folder.resolve("input"), text));
  }

  /** The first example under a heading of the page on formats. */
  static String manual(String heading) throws IOException {
    String page = Files.readString(root().resolve("docs/formats.md"));
    int start = page.indexOf("```\n", page.indexOf("# " + heading + "\n")) + "```\n".length();
    return page.substring(start, page.indexOf("```", start));
  }

  /** All that the table formats hold about a problem, but its ids. */
  static List<Object> content(Problem problem) {
    List<Place> places = new ArrayList<>(problem.depots());
    places.addAll(problem.customers());
    List<Object> content = new ArrayList<>();
    for (VehicleType type : problem.vehicleTypes()) {
      content.addAll(List.of(type.count(), type.capacity(), type.maxDuration()));
      content.addAll(List.of(type.fixedCost(), type.costPerDistance(), problem.objective()));
    }
    for (Request request : problem.requests()) {
      content.addAll(List.of(places.indexOf(request.pickup()), places.indexOf(request.delivery())));
      content.addAll(List.of(request.load(0), request.maxRide()));
    }
    for (Place place : places) {
      content.addAll(List.of(place.x(), place.y(), place.ready(), place.due()));
      if (place instanceof Customer customer) {
        content.addAll(List.of(customer.demand(), customer.service()));
      }
      places.forEach(other -> content.add(problem.distance(place, other)));
    }
    return content;
  }
}
