package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The multi-depot tables of Cordeau, Laporte and Mercier (2001), with the depots last. */
final class MultiDepot implements Format {
  private static final int WITHOUT_WINDOWS = 2;
  private static final int WITH_WINDOWS = 6;
  private static final List<String> HEADER = List.of("type", "vehicles", "customers", "depots");
  private static final List<String> LIMITS = List.of("longest duration", "capacity");
  private static final List<String> LEADING =
      List.of("id", "x", "y", "service time", "demand", "frequency", "choices");

  /** Each depot is one bit of an int. */
  private static final int MOST_DEPOTS = 31;

  @Override
  public boolean recognises(Source source) {
    return Row.begins(source, HEADER.size(), LIMITS.size());
  }

  @Override
  public Problem read(Source source) {
    Row header = Row.at(source, 0, "header", HEADER);
    boolean timed = header.count("type") == WITH_WINDOWS;
    if (!timed && header.count("type") != WITHOUT_WINDOWS) {
      throw header.error(
          "type",
          "Colonnade cannot solve the type " + header.count("type"),
          "give 6 for several depots with windows, or 2 without");
    }
    int depots = header.count("depots");
    if (depots < 1 || depots > MOST_DEPOTS) {
      throw header.error(
          "depots", "the file has " + depots + " depots", "give 1 to " + MOST_DEPOTS);
    }
    Problem.Builder problem = Problem.builder();
    List<Row> limits = new ArrayList<>();
    while (limits.size() < depots) {
      limits.add(Row.at(source, limits.size() + 1, "depot", LIMITS));
    }
    int customers = header.count("customers");
    for (int number = 1; number <= customers; number++) {
      Row row = Row.at(source, depots + number, "customer", columns(depots, timed));
      requireFreeChoice(row, depots);
      addCustomer(problem, row, row.id(number), timed);
    }
    for (int number = 1; number <= depots; number++) {
      Row row = Row.at(source, depots + customers + number, "depot", columns(0, timed));
      String id = row.id(customers + number);
      addDepot(problem, row, id, timed);
      addFleet(problem, limits.get(number - 1), id, header.count("vehicles"));
    }
    Row.requireEnd(source, 2 * depots + customers + 1);
    return problem.build();
  }

  private static List<String> columns(int choices, boolean timed) {
    List<String> columns = new ArrayList<>(LEADING);
    for (int choice = 1; choice <= choices; choice++) {
      columns.add("choice " + choice);
    }
    if (timed) {
      columns.addAll(List.of("ready time", "due time"));
    }
    return columns;
  }

  /** The layout comes from periodic routing, with depots for days: one visit, from any of them. */
  private static void requireFreeChoice(Row row, int depots) {
    Set<Integer> choices = new TreeSet<>();
    for (int choice = 1; choice <= depots; choice++) {
      choices.add(row.count("choice " + choice));
    }
    boolean free = row.count("frequency") == 1 && row.count("choices") == depots;
    for (int depot = 0; depot < depots; depot++) {
      free &= choices.contains(1 << depot);
    }
    if (!free) {
      throw row.error(
          "choices",
          "customer " + row.count("id") + " is not served once from any one depot",
          "give the frequency 1, the number of depots, and then 1 2 4 and so on");
    }
  }

  private static void addCustomer(Problem.Builder problem, Row row, String id, boolean timed) {
    row.blame(
        () ->
            problem.customer(
                id,
                c -> {
                  c.at(row.number("x"), row.number("y"));
                  c.demand(row.number("demand")).service(row.number("service time"));
                  if (timed) {
                    c.window(row.number("ready time"), row.number("due time"));
                  }
                }));
  }

  private static void addDepot(Problem.Builder problem, Row row, String id, boolean timed) {
    row.requireDepot("service time", "demand");
    row.blame(
        () ->
            problem.depot(
                id,
                d -> {
                  d.at(row.number("x"), row.number("y"));
                  if (timed) {
                    d.window(row.number("ready time"), row.number("due time"));
                  }
                }));
  }

  private static void addFleet(Problem.Builder problem, Row limits, String depot, int count) {
    double stated = limits.number("longest duration");
    double duration = stated == 0 ? Double.POSITIVE_INFINITY : stated;
    limits.blame(
        () ->
            problem.vehicles(
                "depot-" + depot,
                v ->
                    v.depot(depot)
                        .count(count)
                        .capacity(limits.number("capacity"))
                        .maxDuration(duration)));
  }
}
