package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import java.math.BigDecimal;
import java.util.List;

/** What a vehicle has on board along one route. */
final class Cargo {
  private final List<Customer> stops;

  /** For each dimension: on leaving the depot, and then each stop. */
  private final BigDecimal[][] onBoard;

  private final double[][] shown;

  Cargo(Problem problem, List<Customer> stops) {
    this.stops = stops;
    onBoard = new BigDecimal[problem.dimensions()][stops.size() + 1];
    shown = new double[stops.size() + 1][problem.dimensions()];
    for (int dimension = 0; dimension < onBoard.length; dimension++) {
      BigDecimal[] load = onBoard[dimension];
      load[0] = BigDecimal.ZERO;
      for (Customer stop : stops) {
        load[0] = load[0].add(BigDecimal.valueOf(stop.demand(dimension)));
      }
      for (int event = 1; event < load.length; event++) {
        load[event] = load[event - 1].add(change(problem, stops.get(event - 1), dimension));
        shown[event][dimension] =
            (problem.onlyDelivers() ? load[0].subtract(load[event]) : load[event]).doubleValue();
      }
    }
  }

  private static BigDecimal change(Problem problem, Customer stop, int dimension) {
    BigDecimal change =
        BigDecimal.valueOf(stop.collect(dimension))
            .subtract(BigDecimal.valueOf(stop.demand(dimension)));
    Request request = problem.requestOf(stop).orElse(null);
    if (request == null) {
      return change;
    }
    BigDecimal load = BigDecimal.valueOf(request.load(dimension));
    return request.pickup().equals(stop) ? change.add(load) : change.subtract(load);
  }

  /** The {@link Plan.Stop#loads} of a stop, counted from 1, which the caller must not change. */
  double[] shown(int event) {
    return shown[event];
  }

  /** Reports the fullest point of each dimension in which the vehicle is overloaded. */
  void check(String name, VehicleType type, List<String> violations) {
    for (int dimension = 0; dimension < onBoard.length; dimension++) {
      BigDecimal[] load = onBoard[dimension];
      int fullest = 0;
      for (int event = 1; event < load.length; event++) {
        fullest = load[event].compareTo(load[fullest]) > 0 ? event : fullest;
      }
      if (Checker.passes(load[fullest], type.capacity(dimension))) {
        violations.add(
            name
                + " carries "
                + brief(load[fullest].doubleValue())
                + (onBoard.length > 1 ? " in dimension " + dimension : "")
                + (fullest > 0 ? " after " + stops.get(fullest - 1) : "")
                + ", and its vehicle holds "
                + brief(type.capacity(dimension)));
      }
    }
  }
}
