package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The TSPLIB format (Reinelt 1991) as CVRPLIB and PyVRP use it for vehicle routing. */
final class Vrplib implements Format {
  private static final Capability FILE = new Capability("a VRPLIB file from Colonnade");

  /** A known keyword must come within this many lines. */
  private static final int MOST_TITLE_LINES = 20;

  @Override
  public boolean recognises(Source source) {
    for (Line line : source.lines().subList(0, Math.min(source.lines().size(), MOST_TITLE_LINES))) {
      if (VrplibReader.KEYWORDS.contains(Keywords.keyword(line))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Problem read(Source source) {
    return new VrplibReader(source).read();
  }

  /** Numbers the nodes from 1, with the depot first, since the format has no other ids. */
  @Override
  public String write(Problem problem, boolean euclidean, String name) {
    FILE.allowOnly(problem, Feature.DEMAND);
    VehicleType type = problem.vehicleTypes().get(0);
    List<Place> nodes = new ArrayList<>(problem.depots());
    nodes.addAll(problem.customers());
    boolean timed = nodes.stream().anyMatch(n -> n.ready() > 0 || Double.isFinite(n.due()));
    String weights = euclidean ? metric(problem.rounding(), timed) : "EXPLICIT";
    StringBuilder text = new StringBuilder();
    text.append("NAME : ").append(name);
    text.append("\nTYPE : ").append(timed ? "VRPTW" : "CVRP");
    text.append("\nDIMENSION : ").append(nodes.size());
    type.count().ifPresent(count -> text.append("\nVEHICLES : ").append(count));
    text.append("\nCAPACITY : ").append(number(type.capacity()));
    text.append("\nEDGE_WEIGHT_TYPE : ").append(weights).append('\n');
    if (weights.equals("EXPLICIT")) {
      appendMatrix(text, problem, nodes);
    }
    if (nodes.stream().allMatch(Place::hasCoordinates)) {
      appendSection(text, "NODE_COORD", nodes, n -> number(n.x()) + " " + number(n.y()));
    }
    appendSection(text, "DEMAND", nodes, n -> number(n instanceof Customer c ? c.demand() : 0));
    if (problem.customers().stream().anyMatch(c -> c.service() > 0)) {
      appendSection(
          text, "SERVICE_TIME", nodes, n -> number(n instanceof Customer c ? c.service() : 0));
    }
    if (timed) {
      appendSection(text, "TIME_WINDOW", nodes, n -> number(n.ready()) + " " + number(n.due()));
    }
    return text.append("DEPOT_SECTION\n1\n-1\nEOF\n").toString();
  }

  private static String metric(Rounding rounding, boolean timed) {
    if (rounding == Rounding.EXACT) {
      return "EXACT_2D";
    }
    return rounding == (timed ? Rounding.TRUNC1 : Rounding.ROUND) ? "EUC_2D" : "EXPLICIT";
  }

  private static void appendMatrix(StringBuilder text, Problem problem, List<Place> nodes) {
    text.append("EDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
    for (Place from : nodes) {
      List<String> row = new ArrayList<>();
      for (Place to : nodes) {
        double distance = problem.distance(from, to);
        FILE.require(distance == problem.travelTime(from, to), "travel times apart from distances");
        row.add(number(distance));
      }
      text.append(String.join(" ", row)).append('\n');
    }
  }

  private static void appendSection(
      StringBuilder text, String name, List<Place> nodes, Function<Place, String> fields) {
    text.append(name).append("_SECTION\n");
    for (int i = 0; i < nodes.size(); i++) {
      text.append(i + 1).append(' ').append(fields.apply(nodes.get(i))).append('\n');
    }
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Decimals.exact(value) : "inf";
  }
}
