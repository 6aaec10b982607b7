package dev.colonnade.instances.internal;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.Uncertainty;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** The worst that an {@link Uncertainty} does to one window or one leg, in exact decimals. */
public final class Margins {
  private Margins() {}

  /** The most by which the windows of one request or customer move. */
  public static double delay(Uncertainty uncertainty) {
    return product(uncertainty.delay(), Math.min(1, uncertainty.delayBudget()));
  }

  /** The most by which one leg takes longer, as a share. */
  public static double deviation(Uncertainty uncertainty) {
    return uncertainty.travelBudget() == 0 ? 0 : uncertainty.travelDeviation();
  }

  /** The double nearest to the sum of two finite decimals. */
  public static double sum(double one, double other) {
    return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
  }

  /** The double nearest to the product of two finite decimals. */
  public static double product(double one, double other) {
    return BigDecimal.valueOf(one).multiply(BigDecimal.valueOf(other)).doubleValue();
  }

  /** Refuses the rules whose meaning rests on one timetable. */
  public static void requireUntimedRules(Problem problem) {
    for (Rule rule : problem.rules()) {
      if (rule instanceof Rule.Break
          || rule instanceof Rule.WorkLimit
          || rule instanceof Rule.Tested
          || rule instanceof Rule.Coded) {
        throw new InputException(
            "rules",
            "the rule " + rule.name() + " sees the timetable, and does not combine with delays",
            "leave out the rule, or the delay and the travel deviation");
      }
    }
  }

  /** Refuses what cannot be solved and checked exactly. */
  public static void requireExact(Problem problem, Uncertainty uncertainty) {
    requireUntimedRules(problem);
    boolean slow = deviation(uncertainty) > 0;
    if (uncertainty.hasFixedTimetable()) {
      for (VehicleType type : problem.vehicleTypes()) {
        if (slow && type.costPerTime() > 0) {
          throw new InputException(
              "timetable",
              "the cost per time of "
                  + type
                  + " does not combine with a travel deviation on a fixed timetable",
              "let the times adapt, or leave out one of the two");
        }
      }
    } else if (slow || delay(uncertainty) > 0) {
      for (Customer customer : problem.customers()) {
        if (customer.windows().size() > 1) {
          throw new InputException(
              "window",
              customer + " has several windows, which do not combine with times that adapt",
              "fix the timetable (--timetable fixed), or keep one window");
        }
      }
    }
  }

  /** The starts that lie in a window however far it moves, up to the delay; there may be none. */
  public static List<Window> safeWindows(Customer customer, double delay) {
    List<Window> safe = new ArrayList<>();
    for (Window window : customer.windows()) {
      double ready = sum(window.ready(), delay);
      if (ready - window.due() <= Checker.tolerance(window.due()) / 2) {
        safe.add(new Window(Math.min(ready, window.due()), window.due()));
      }
    }
    return safe;
  }

  /**
   * The problem whose timetables are those that hold in every case. A customer without {@link
   * #safeWindows} keeps its own, so the caller must see that no route serves it.
   */
  public static Problem forFixedTimetable(Problem problem, Uncertainty uncertainty) {
    Problem.Builder changed = slowed(problem, deviation(uncertainty));
    for (Customer customer : problem.customers()) {
      List<Window> safe = safeWindows(customer, delay(uncertainty));
      if (!safe.isEmpty()) {
        changed.changeCustomer(
            customer.id(),
            draft -> {
              draft.clearWindows();
              safe.forEach(window -> draft.window(window.ready(), window.due()));
            });
      }
    }
    return changed.build();
  }

  /** The departure and the starts of a route, without the figures that slower legs have changed. */
  public static Plan.Route timesOf(Plan.Route route) {
    Plan.RouteBuilder times = Plan.Route.builder(route.vehicle()).departure(route.departure());
    route.stops().forEach(stop -> times.stop(stop.id(), Double.NaN, stop.start()));
    return times.build();
  }

  /** The problem with every drive longer by a share, and the same distances. */
  public static Problem.Builder slowed(Problem problem, double share) {
    Problem.Builder changed = problem.toBuilder();
    if (share == 0) {
      return changed;
    }
    List<Place> places = new ArrayList<>(problem.depots());
    places.addAll(problem.customers());
    List<String> ids = places.stream().map(Place::id).toList();
    double factor = sum(1, share);
    changed
        .rounding(Rounding.EXACT)
        .distances(ids, matrix(places, problem::distance, 1))
        .travelTimes(ids, matrix(places, problem::travelTime, factor));
    for (VehicleType type : problem.vehicleTypes()) {
      if (type.hasOwnRoads()) {
        double[][] distances = matrix(places, (a, b) -> problem.distance(type, a, b), 1);
        double[][] times = matrix(places, (a, b) -> problem.travelTime(type, a, b), factor);
        changed.changeVehicles(type.id(), v -> v.distances(ids, distances).travelTimes(ids, times));
      }
    }
    return changed;
  }

  private static double[][] matrix(
      List<Place> places, ToDoubleBiFunction<Place, Place> entry, double factor) {
    double[][] matrix = new double[places.size()][places.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        double value = i == j ? 0 : entry.applyAsDouble(places.get(i), places.get(j));
        matrix[i][j] = factor == 1 || value == Problem.NO_ROAD ? value : product(value, factor);
      }
    }
    return matrix;
  }
}
