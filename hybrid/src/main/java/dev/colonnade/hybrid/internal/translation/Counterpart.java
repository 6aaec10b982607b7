package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Uncertainty;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Margins;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Restriction;
import java.util.BitSet;
import java.util.List;

/**
 * The robust counterpart of a problem: changed data as far as that is exact, and a hedge in the
 * labels for the rest. docs/robust.md has the proofs.
 */
public final class Counterpart {
  private final Problem original;
  private final double delay;
  private final double deviation;
  private final int slowLegs;
  private final Problem changed;

  /** Whether some ride or route is limited, so that a late stop can push an earlier one. */
  private final boolean limited;

  private final double lastReturn;

  /** By customer: those whose delay is left to the hedge, and those that no timetable can serve. */
  private final BitSet exposed = new BitSet();

  private final BitSet barred = new BitSet();

  /**
   * Changes the data.
   *
   * @throws dev.colonnade.instances.InputException if no counterpart is exact
   */
  public Counterpart(Problem problem, Uncertainty uncertainty) {
    Margins.requireExact(problem, uncertainty);
    original = problem;
    delay = Margins.delay(uncertainty);
    deviation = Margins.deviation(uncertainty);
    List<VehicleType> types = problem.vehicleTypes();
    limited =
        types.stream().anyMatch(type -> Double.isFinite(type.maxDuration()))
            || problem.requests().stream().anyMatch(request -> Double.isFinite(request.maxRide()));
    lastReturn = types.stream().mapToDouble(VehicleType::latestReturn).max().orElseThrow();
    List<Customer> customers = problem.customers();
    if (uncertainty.hasFixedTimetable()) {
      changed = Margins.forFixedTimetable(problem, uncertainty);
      slowLegs = 0;
      for (int i = 0; i < customers.size(); i++) {
        barred.set(i, Margins.safeWindows(customers.get(i), delay).isEmpty());
      }
      return;
    }
    // The cost is that of the undisturbed day, so costs that depend on time need its own data.
    boolean mayChange = !hasTimedCost(problem);
    boolean allSlow = mayChange && uncertainty.travelBudget() > customers.size();
    slowLegs =
        allSlow || deviation == 0 ? 0 : Math.min(uncertainty.travelBudget(), customers.size() + 1);
    Problem.Builder builder = Margins.slowed(problem, allSlow ? deviation : 0);
    for (int i = 0; i < customers.size() && delay > 0; i++) {
      exposed.set(i, !mayChange || !absorb(customers.get(i), builder));
    }
    changed = builder.build();
  }

  private static boolean hasTimedCost(Problem problem) {
    return problem.vehicleTypes().stream().anyMatch(type -> type.costPerTime() > 0)
        || problem.requests().stream().anyMatch(request -> request.rideCost() > 0)
        || problem.customers().stream().anyMatch(customer -> customer.softWindow().isPresent());
  }

  /**
   * Opens a window later, if that asks too much of no window that would move with it. A window too
   * narrow for that keeps its end, and the rest of the delay is spent in service.
   */
  private boolean absorb(Customer stop, Problem.Builder builder) {
    double ready = Margins.sum(stop.ready(), delay);
    Request request = original.requestOf(stop).orElse(null);
    // A late pickup moves its delivery's end, so longer service there would count the delay twice.
    boolean mayLengthen = !limited && (request == null || stop.equals(request.pickup()));
    if ((ready > stop.due() && !mayLengthen)
        || (request != null && !spares(request, stop, ready))) {
      return false;
    }
    double rest = ready > stop.due() ? Margins.sum(ready, -stop.due()) : 0;
    builder.changeCustomer(
        stop.id(),
        draft ->
            draft
                .clearWindows()
                .window(Math.min(ready, stop.due()), stop.due())
                .service(Margins.sum(stop.service(), rest)));
    return true;
  }

  /** Whether opening one end of a request this late can never be what makes the other miss. */
  private boolean spares(Request request, Customer stop, double ready) {
    if (stop.equals(request.delivery())) {
      return !limited || request.pickup().due() >= Math.min(ready, lastReturn);
    }
    double lastArrival = ready + stop.service() + request.maxRide();
    return request.delivery().due() >= Math.min(lastArrival, lastReturn);
  }

  /** The problem to translate. It has the customers and vehicle types of the original, in order. */
  public Problem problem() {
    return changed;
  }

  /** The customers that no route may serve. */
  public List<Customer> barred() {
    return barred.stream().mapToObj(original.customers()::get).toList();
  }

  /** Whether the changed data are all there is to it. */
  public boolean isPlain() {
    return barred.isEmpty() && exposed.isEmpty() && slowLegs == 0;
  }

  /** The network of {@link #problem}, with the paths that are robust and no others. */
  public Network complete(Network network) {
    if (isPlain()) {
      return network;
    }
    if (barred.isEmpty()) {
      return Hedges.addTo(network, this);
    }
    int types = original.vehicleTypes().size();
    return network.withGraphs(k -> k < types ? withoutBarred(network.graph(k)) : network.graph(k));
  }

  private Graph withoutBarred(Graph graph) {
    Restriction restriction = graph.restrict();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int task = graph.task(graph.head(arc));
      if (task != Graph.NO_TASK && barred.get(task)) {
        restriction.remove(arc);
      }
    }
    return restriction.build();
  }

  double delay() {
    return delay;
  }

  double deviation() {
    return deviation;
  }

  int slowLegs() {
    return slowLegs;
  }

  boolean isExposed(int customer) {
    return exposed.get(customer);
  }
}
