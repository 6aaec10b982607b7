package dev.colonnade.hybrid.oracle;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.SoftWindow;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import dev.colonnade.master.internal.lp.LpEngine;
import dev.colonnade.master.internal.lp.LpEngines;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cheapest timetable of a route as a linear programme, which neither the solver nor the checker
 * uses for that. Its columns are the departure, the starts and the return, then what soft windows
 * are missed by.
 */
final class TimetableProgram {
  private static final double FREE = Double.POSITIVE_INFINITY;

  /** Lets a limit that is met exactly stand, whatever the rounding of its sum. */
  private static final double SLACK = 2e-8;

  private final List<LpEngine.Row> rows = new ArrayList<>();
  private final List<Double> costs = new ArrayList<>();

  private TimetableProgram() {}

  /**
   * The cost of time, rides and soft windows; infinite if there is no timetable.
   *
   * @param windows the one chosen for each stop
   * @param gaps before each stop and the return: the service before it and the drive
   */
  static double cost(
      Problem problem, VehicleType type, List<Customer> stops, Window[] windows, double[] gaps) {
    TimetableProgram program = new TimetableProgram();
    double origin = type.earliestDeparture();
    int end = stops.size() + 1;
    for (int i = 0; i <= end; i++) {
      program.costs.add(0.0);
      if (i > 0) {
        program.limit(i, i - 1, -gaps[i - 1]);
      }
    }
    program.limit(-1, end, type.latestReturn() - origin);
    program.limit(0, end, type.maxDuration());
    program.charge(0, end, type.costPerTime());
    double constant = 0;
    for (int i = 1; i < end; i++) {
      Customer stop = stops.get(i - 1);
      program.limit(i, -1, origin - windows[i - 1].ready());
      program.limit(-1, i, windows[i - 1].due() - origin);
      SoftWindow wish = stop.softWindow().orElse(null);
      if (wish != null) {
        program.miss(i, -1, origin - wish.from(), wish.earlinessCost());
        program.miss(i, 1, wish.to() - origin, wish.latenessCost());
      }
      Request request = problem.requestOf(stop).orElse(null);
      if (request != null && request.pickup() == stop) {
        int delivery = stops.indexOf(request.delivery()) + 1;
        program.limit(i, delivery, stop.service() + request.maxRide());
        program.charge(i, delivery, request.rideCost());
        constant -= request.rideCost() * stop.service();
      }
    }
    return constant + program.solve();
  }

  /** One time less another is at most a length; column -1 is the earliest departure. */
  private void limit(int from, int to, double length) {
    if (length == FREE) {
      return;
    }
    int[] columns = IntStream.of(from, to).filter(column -> column >= 0).sorted().toArray();
    double[] signs = IntStream.of(columns).mapToDouble(column -> column == to ? 1 : -1).toArray();
    rows.add(new LpEngine.Row(-FREE, length + SLACK, columns, signs));
  }

  private void charge(int from, int to, double rate) {
    costs.set(from, costs.get(from) - rate);
    costs.set(to, costs.get(to) + rate);
  }

  /** Pays for that by which a start, with a sign, passes a value. */
  private void miss(int column, int sign, double value, double rate) {
    if (value < FREE) {
      int[] columns = {column, costs.size()};
      rows.add(new LpEngine.Row(-FREE, value, columns, new double[] {sign, -1}));
      costs.add(rate);
    }
  }

  private double solve() {
    try (LpEngine lp = LpEngines.embedded().open()) {
      lp.addColumns(
          costs.stream()
              .map(cost -> new LpEngine.Column(cost, new int[0], new double[0]))
              .toList());
      lp.addRows(rows);
      return switch (lp.solve(LpEngine.Method.PRIMAL, Integer.MAX_VALUE, Stop.NEVER)) {
        case OPTIMAL -> lp.objective();
        case INFEASIBLE -> FREE;
        case LIMIT -> throw new AssertionError("no limit was set");
      };
    }
  }
}
