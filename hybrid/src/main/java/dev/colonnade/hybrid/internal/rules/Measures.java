package dev.colonnade.hybrid.internal.rules;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.cp.internal.PathVariables;
import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Request;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/** The start and load variables of one model, which its rules share. */
final class Measures {
  /** Far above the tolerance, so that no tick is mistaken for its neighbour. */
  private static final double LEAST_UNIT = 1e-4;

  /** A demand divided by its unit is whole but for this relative error. */
  private static final double DIVISION_NOISE = 1e-13;

  private final Duty duty;
  private final PathVariables path;
  private final Map<Key, Clock> clocks = new LinkedHashMap<>();
  private final Map<Double, Scale> scales = new LinkedHashMap<>();

  private record Key(int task, double unit) {}

  /** The loads in one unit. */
  private record Scale(
      LoadPropagator.Amounts amounts, int most, Map<Integer, LoadPropagator.Gauge> gauges) {}

  Measures(Duty duty, PathVariables path) {
    this.duty = duty;
    this.path = path;
  }

  IntVar start(int task, double unit) {
    return clocks.computeIfAbsent(new Key(task, unit), key -> clock(task, unit)).reading();
  }

  private Clock clock(int task, double unit) {
    requireUnit(unit);
    if (!duty.isEarliestBest()) {
      throw duty.clash("asks for a start");
    }
    Customer customer = duty.customer(task);
    double last = Math.min(customer.due(), duty.type().latestReturn());
    if (last == Double.POSITIVE_INFINITY) {
      throw new Refusal(
          "window",
          "asks for the start at " + customer + ", which may be any time later",
          "close the window of that customer or of the depot");
    }
    double most = Clock.read(last + Checker.tolerance(last), unit);
    if (most > IntVar.MAX_INT_BOUND) {
      throw new Refusal(
          "unit",
          "counts times of up to " + brief(last) + " in too many units of " + brief(unit),
          "give a larger unit, or count time from the start of the plan");
    }
    return new Clock(task, unit, path.visited(task), path.model().intVar(0, (int) most, true));
  }

  IntVar load(int task, double unit) {
    Scale scale = scales.computeIfAbsent(unit, this::scale);
    return scale
        .gauges()
        .computeIfAbsent(
            task,
            key ->
                new LoadPropagator.Gauge(
                    task, path.visited(task), path.model().intVar(0, scale.most(), true)))
        .load();
  }

  private Scale scale(double unit) {
    requireUnit(unit);
    int[] brought = new int[duty.taskCount()];
    int[] changes = new int[brought.length];
    boolean onBoard =
        !duty.problem().requests().isEmpty()
            || duty.problem().customers().stream().anyMatch(Customer::collects);
    double most = 0;
    for (int task = 0; task < brought.length; task++) {
      Customer customer = duty.customer(task);
      Request request = duty.problem().requestOf(customer).orElse(null);
      double demand = units(customer.demand(), unit, customer);
      double change = units(customer.collect(0), unit, customer);
      if (request != null) {
        change +=
            units(request.load(0), unit, request) * (request.pickup().equals(customer) ? 1 : -1);
      }
      brought[task] = onBoard ? (int) demand : 0;
      changes[task] = (int) (onBoard ? change : demand);
      most += demand + Math.max(0, change);
    }
    if (most > IntVar.MAX_INT_BOUND) {
      most = Math.ceil(duty.type().capacity() / unit);
    }
    if (most > IntVar.MAX_INT_BOUND) {
      throw new Refusal(
          "unit", "counts loads in too many units of " + brief(unit), "give a larger unit");
    }
    return new Scale(
        new LoadPropagator.Amounts(brought, changes), (int) most, new LinkedHashMap<>());
  }

  private static double units(double amount, double unit, Object owner) {
    double units = amount / unit;
    if (Math.abs(units - Math.rint(units)) > DIVISION_NOISE * units) {
      throw new Refusal(
          "unit",
          "counts loads in units of " + brief(unit) + ", unlike " + owner,
          "give a unit of which every demand is a multiple");
    }
    return Math.rint(units);
  }

  private static void requireUnit(double unit) {
    if (!(unit >= LEAST_UNIT && Double.isFinite(unit))) {
      throw new Refusal("unit", "has the unit " + unit, "give one of at least 0.0001");
    }
  }

  List<Clock> clocks() {
    return new ArrayList<>(clocks.values());
  }

  /** Ties the starts to the path; to be called after the rules have posted. */
  void tieStarts() {
    if (!clocks.isEmpty()) {
      new Constraint("starts", new StartPropagator(duty, path, clocks())).post();
    }
  }

  /** Ties the loads to the path; to be called after the rules have posted. */
  void tieLoads() {
    for (Scale scale : scales.values()) {
      List<LoadPropagator.Gauge> gauges = List.copyOf(scale.gauges().values());
      new Constraint("loads", new LoadPropagator(path, scale.amounts(), gauges)).post();
    }
  }
}
