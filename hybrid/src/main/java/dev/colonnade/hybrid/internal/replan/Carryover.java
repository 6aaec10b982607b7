package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.master.internal.cuts.Cut;
import dev.colonnade.network.internal.Counter;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.Memory;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.TaskSet;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns {@link Lessons} into the columns, cuts and duals of a step's network, and back. */
public final class Carryover {
  private final Problem problem;
  private final List<List<String>> leads;
  private final Network network;
  private final double scale;
  private final Map<String, Integer> tasks = new HashMap<>();

  /** By task: the task at the other end of its request, or itself. */
  private final int[] partner;

  /**
   * Task i is customer i, and commodity k vehicle type k.
   *
   * @param leads by commodity, the stops with which its paths begin
   * @param scale the factor on the network's costs
   */
  public Carryover(Problem problem, List<List<String>> leads, Network network, double scale) {
    this.problem = problem;
    this.leads = leads;
    this.network = network;
    this.scale = scale;
    problem.customers().forEach(customer -> tasks.put(customer.id(), tasks.size()));
    partner = IntStream.range(0, tasks.size()).toArray();
    for (Request request : problem.requests()) {
      partner[task(request.pickup().id())] = task(request.delivery().id());
      partner[task(request.delivery().id())] = task(request.pickup().id());
    }
  }

  private int task(String id) {
    return tasks.getOrDefault(id, Graph.NO_TASK);
  }

  private List<String> ids(int[] some) {
    return Arrays.stream(some).mapToObj(task -> problem.customers().get(task).id()).toList();
  }

  /**
   * What is left of each old route, for each vehicle that can drive it: for one under way, the part
   * after its anchor, without the jobs that are gone or are another vehicle's by now.
   */
  public List<Path> columns(Lessons lessons) {
    BitSet bound = new BitSet();
    leads.stream().flatMap(List::stream).map(this::task).forEach(bound::set);
    Set<Path> seen = new HashSet<>();
    List<Path> legal = new ArrayList<>();
    for (int k = 0; k < leads.size(); k++) {
      List<String> lead = leads.get(k);
      for (List<String> route : lessons.routes()) {
        int from = lead.isEmpty() ? 0 : route.indexOf(lead.get(lead.size() - 1)) + 1;
        if (from > 0 || lead.isEmpty()) {
          Path path = path(k, rest(lead, route.subList(from, route.size()), bound));
          if (path != null && seen.add(path) && network.graph(k).isLegal(path)) {
            legal.add(path);
          }
        }
      }
    }
    return legal;
  }

  /** Empty if a request would lack its delivery. */
  private List<Integer> rest(List<String> lead, List<String> stops, BitSet bound) {
    List<Integer> walk = new ArrayList<>();
    BitSet visited = new BitSet();
    for (String id : lead) {
      walk.add(task(id));
      visited.set(task(id));
    }
    for (String id : stops) {
      int task = task(id);
      if (task != Graph.NO_TASK && !bound.get(task) && !visited.get(task)) {
        Request request = problem.requestOf(problem.customers().get(task)).orElse(null);
        if (request == null || request.pickup().id().equals(id) || visited.get(partner[task])) {
          walk.add(task);
          visited.set(task);
        }
      }
    }
    return walk.stream().allMatch(task -> visited.get(partner[task])) ? walk : List.of();
  }

  /** Takes each task in its first window that is in reach; null if there is none. */
  private @Nullable Path path(int commodity, List<Integer> walk) {
    Graph graph = network.graph(commodity);
    int[] vertices = new int[walk.size() + 2];
    long level = graph.lower(Graph.MAIN, Graph.SOURCE);
    for (int i = 1; i < vertices.length; i++) {
      int task = i > walk.size() ? Graph.NO_TASK : walk.get(i - 1);
      int tail = vertices[i - 1];
      for (int arc = graph.firstOut(tail); arc < graph.firstOut(tail + 1); arc++) {
        int head = graph.head(arc);
        if (graph.task(head) == task) {
          long reached =
              Math.max(level + graph.use(Graph.MAIN, arc), graph.lower(Graph.MAIN, head));
          if (reached <= graph.upper(Graph.MAIN, head)) {
            vertices[i] = head;
            level = reached;
            break;
          }
        }
      }
      if (vertices[i] == Graph.SOURCE) {
        return null;
      }
    }
    return walk.isEmpty() ? null : network.path(commodity, vertices);
  }

  /**
   * The old cuts over the stops that are left, each with a limit that is proven anew. A rank-1 cut
   * holds for any multipliers. A set needs as many vehicles as its demand does; that it needs two
   * for lack of time depends on all the roads, and is left to be separated again.
   */
  public List<Cut> cuts(Lessons lessons) {
    Set<Cut> cuts = new LinkedHashSet<>();
    for (Lessons.Row row : lessons.cuts()) {
      TaskSet set = set(row.stops());
      int[] members = set.toArray();
      if (row.weights().isEmpty()) {
        int vehicles = vehiclesFor(members);
        if (members.length > vehicles && vehicles > 1) {
          cuts.add(new Cut(new InnerFlow(set), members.length - vehicles));
        }
      } else if (members.length == row.stops().size()) {
        int[] weights =
            ids(members).stream()
                .mapToInt(id -> row.weights().get(row.stops().indexOf(id)))
                .toArray();
        Memory memory = Memory.of(set.union(set(row.memory())));
        cuts.add(
            new Cut(
                Counter.rankOne(members, weights, row.denominator(), memory),
                Arrays.stream(weights).sum() / row.denominator()));
      }
    }
    return List.copyOf(cuts);
  }

  private TaskSet set(List<String> ids) {
    return TaskSet.of(ids.stream().mapToInt(this::task).filter(t -> t != Graph.NO_TASK).toArray());
  }

  /** The path of an unserved request holds two tasks whatever their demands, so those count 0. */
  private int vehiclesFor(int[] members) {
    double vehicles = 1;
    for (int d = 0; d < problem.dimensions(); d++) {
      double capacity = 0;
      for (VehicleType type : problem.vehicleTypes()) {
        capacity = Math.max(capacity, type.capacity(d) + Checker.tolerance(type.capacity(d)));
      }
      double demand = 0;
      for (int task : members) {
        double amount = problem.customers().get(task).demand(d);
        demand += partner[task] == task ? Math.min(capacity, amount) : 0;
      }
      vehicles = Math.max(vehicles, Math.ceil(demand / capacity - 1e-9));
    }
    return (int) vehicles;
  }

  /**
   * The old duals. A job that had none takes up what its route in the solution costs beyond the
   * others', and the first stop of a lead whatever makes its vehicle's best column cost nothing.
   */
  public Duals duals(Lessons lessons, Duals guess, List<Path> columns, List<Path> solution) {
    double[] duals = new double[tasks.size()];
    double[] fleet = new double[network.commodities().size()];
    BitSet unknown = new BitSet();
    for (Customer customer : problem.customers()) {
      int task = task(customer.id());
      Double old = lessons.duals().get(customer.id());
      duals[task] = old == null ? guess.tasks()[task] : scale * old;
      unknown.set(task, old == null && guess.tasks()[task] != 0);
    }
    for (int k = 0; k < leads.size(); k++) {
      if (leads.get(k).isEmpty()) {
        fleet[k] =
            scale * lessons.fleetDuals().getOrDefault(problem.vehicleTypes().get(k).id(), 0.0);
      }
      for (String id : leads.get(k)) {
        duals[task(id)] = 0;
        duals[partner[task(id)]] = 0;
        unknown.clear(task(id));
      }
    }
    Duals centre = new Duals(1, duals, fleet, List.of());
    double[] least = new double[fleet.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (Path path : columns) {
      if (Arrays.stream(path.tasks().toArray()).noneMatch(unknown::get)) {
        least[path.commodity()] = Math.min(least[path.commodity()], centre.reducedCost(path));
      }
    }
    for (int k = 0; k < leads.size(); k++) {
      if (!leads.get(k).isEmpty() && Double.isFinite(least[k])) {
        duals[task(leads.get(k).get(0))] = least[k];
      }
    }
    for (Path path : solution) {
      int[] fresh = Arrays.stream(path.tasks().toArray()).filter(unknown::get).toArray();
      double rest = centre.reducedCost(path);
      Arrays.stream(fresh).forEach(task -> duals[task] += rest / fresh.length);
    }
    return centre;
  }

  /** What a search leaves. */
  public Lessons lessons(List<Path> columns, List<Cut> cuts, Duals duals) {
    Set<List<String>> routes = new LinkedHashSet<>();
    for (Path path : columns) {
      if (path.commodity() < leads.size() && path.isElementary()) {
        routes.add(ids(IntStream.range(1, path.length() - 1).map(path::task).toArray()));
      }
    }
    List<Lessons.Row> rows = new ArrayList<>();
    for (Cut cut : cuts) {
      if (cut.tally() instanceof InnerFlow flow) {
        rows.add(new Lessons.Row(ids(flow.tasks().toArray()), List.of(), 0, List.of()));
      } else if (cut.tally() instanceof Counter counter
          && counter.refund() == counter.threshold()) {
        int[] members = counter.tasks().toArray();
        List<Integer> weights = Arrays.stream(members).mapToObj(counter::weight).toList();
        List<String> memory = ids(counter.memory().span().toArray());
        rows.add(new Lessons.Row(ids(members), weights, counter.threshold(), memory));
      }
    }
    Map<String, Double> byStop = new LinkedHashMap<>();
    problem.customers().forEach(c -> byStop.put(c.id(), duals.tasks()[task(c.id())] / scale));
    Map<String, Double> byType = new LinkedHashMap<>();
    for (int k = 0; k < leads.size(); k++) {
      byType.put(problem.vehicleTypes().get(k).id(), duals.vehicles()[k] / scale);
    }
    return new Lessons(List.copyOf(routes), rows, byStop, byType);
  }
}
