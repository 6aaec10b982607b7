package dev.colonnade.hybrid.internal.baseline;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * The variables and constraints of all routes, without rules. Each customer has a predecessor and a
 * successor, and times and loads are propagated along both. A route goes by its first customer, so
 * equal vehicles bring no symmetry. Arrays are by customer.
 */
final class Routes {
  final Model model;
  final WholeData data;
  final IntVar[] previous;
  final IntVar[] next;
  final IntVar[] route;
  final IntVar[] position;
  final IntVar[] start;

  /** The node of the vehicle type's depot. */
  final IntVar[] depot;

  private final IntVar[] load;
  private final int count;

  Routes(Model model, WholeData data) {
    this.model = model;
    this.data = data;
    count = data.customers();
    previous = each(i -> model.intVar(0, data.nodes() - 1, false));
    next = each(i -> model.intVar(0, data.nodes() - 1, false));
    route = each(i -> model.intVar(0, count - 1, false));
    position = each(i -> model.intVar(1, count, true));
    start = each(i -> model.intVar(data.ready(i), Math.max(data.ready(i), data.due(i)), true));
    depot = each(i -> model.intVar(count, data.nodes() - 1, false));
    load = each(i -> model.intVar(data.demand(i), data.mostLoad(), true));
    for (int i = 0; i < count; i++) {
      link(i);
      carryForwards(i);
      carryBackwards(i);
    }
    limitFleet();
    new Constraint("chains", new ChainPropagator(next)).post();
  }

  IntVar[] each(IntFunction<IntVar> make) {
    return IntStream.range(0, count).mapToObj(make).toArray(IntVar[]::new);
  }

  /** The value at the node that a predecessor or successor names. */
  IntVar at(IntVar node, IntFunction<IntVar> ofCustomer, IntFunction<IntVar> ofDepot) {
    IntVar[] values = new IntVar[data.nodes()];
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int j = 0; j < values.length; j++) {
      values[j] = j < count ? ofCustomer.apply(j) : ofDepot.apply(j);
      least = Math.min(least, values[j].getLB());
      most = Math.max(most, values[j].getUB());
    }
    IntVar value = model.intVar(least, most, true);
    model.element(value, values, node, 0).post();
    return value;
  }

  /** The entry of a table, by node, that a predecessor or successor names. */
  IntVar lookUp(IntVar node, int[] table) {
    int most = IntStream.of(table).max().orElse(0);
    IntVar value = model.intVar(0, most, true);
    model.element(value, table, node, 0).post();
    return value;
  }

  private void link(int i) {
    for (int j = 0; j < data.nodes(); j++) {
      if (!data.isUsable(j, i)) {
        model.arithm(previous[i], "!=", j).post();
      }
      if (!data.isUsable(i, j)) {
        model.arithm(next[i], "!=", j).post();
      } else if (j < count) {
        BoolVar used = model.boolVar();
        model.reifyXeqC(next[i], j, used);
        model.reifyXeqC(previous[j], i, used);
      }
    }
  }

  private void carryForwards(int i) {
    IntVar from = previous[i];
    IntVar[] leaders = new IntVar[data.nodes()];
    for (int j = 0; j < leaders.length; j++) {
      leaders[j] = j < count ? route[j] : model.intVar(i);
    }
    model.element(route[i], leaders, from, 0).post();
    // Positions rule out cycles.
    model.arithm(position[i], "-", at(from, j -> position[j], j -> zero()), "=", 1).post();
    model.arithm(load[i], "-", at(from, j -> load[j], j -> zero()), "=", data.demand(i)).post();
    IntVar arrival =
        at(
            from,
            j -> model.offset(start[j], data.service(j) + data.travel(j, i)),
            j -> model.intVar(data.ready(j) + data.travel(j, i)));
    model.arithm(start[i], ">=", arrival).post();
    if (data.nodes() > count + 1) {
      model.arithm(depot[i], "=", at(from, j -> depot[j], model::intVar)).post();
      model.arithm(depot[i], "=", at(next[i], j -> depot[j], model::intVar)).post();
    }
  }

  private void carryBackwards(int i) {
    IntVar room =
        at(
            next[i],
            j -> model.offset(load[j], -data.demand(j)),
            j -> model.intVar(data.capacity(j)));
    model.arithm(load[i], "<=", room).post();
    IntVar latest =
        at(
            next[i],
            j -> model.offset(start[j], -data.service(i) - data.travel(i, j)),
            j -> model.intVar(data.due(j) - data.service(i) - data.travel(i, j)));
    model.arithm(start[i], "<=", latest).post();
    IntVar most = at(depot[i], j -> zero(), j -> model.intVar(data.capacity(j)));
    model.arithm(load[i], "<=", most).post();
  }

  private IntVar zero() {
    return model.intVar(0);
  }

  private void limitFleet() {
    IntVar[] used = new IntVar[data.nodes() - count];
    int[] capacities = new int[used.length];
    for (int type = 0; type < used.length; type++) {
      int fleet = data.problem().vehicleTypes().get(type).count().orElse(count);
      used[type] = model.intVar(0, Math.min(count, fleet));
      capacities[type] = data.capacity(count + type);
      model.count(count + type, previous, used[type]).post();
      model.count(count + type, next, used[type]).post();
    }
    model.scalar(used, capacities, ">=", IntStream.range(0, count).map(data::demand).sum()).post();
  }
}
