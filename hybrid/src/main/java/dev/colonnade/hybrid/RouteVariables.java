package dev.colonnade.hybrid;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * One route, as a {@link RouteRule} sees it. Stops are the ids of customers; any other id throws an
 * {@link dev.colonnade.instances.InputException}. A variable costs time only if a rule asks for it.
 * Not for users to implement.
 */
public interface RouteVariables {
  /** Where constraints are posted. */
  Model model();

  Problem problem();

  /** The type that drives the route. */
  VehicleType vehicleType();

  BoolVar visited(String stop);

  /** 1 for the first stop of the route, and 0 for a stop that it does not visit. */
  IntVar position(String stop);

  /**
   * The {@link #number} of the next place, which after the last stop is the depot. A stop that is
   * not visited has its own number.
   */
  IntVar successor(String stop);

  /**
   * The value that stands for a stop, or for either of the route's depots, in a {@link #successor}.
   * An open route ends with the number of its start.
   */
  int number(String place);

  /**
   * What a clock that counts whole units shows when service starts, or 0 for a stop that is not
   * visited. With a unit of 1, the value 30 means any time from 30 up to, but not including, 31.
   * Times themselves are never rounded. The vehicle may wait, so this is a decision, and the plan
   * shows a timetable that agrees with it.
   *
   * @param unit in the problem's unit of time, and at least 0.0001
   * @throws dev.colonnade.instances.InputException unless the window of the stop or of the depot
   *     closes within {@link IntVar#MAX_INT_BOUND} units; and if the problem has a soft window, a
   *     ride limit, a longest duration or a cost on time or rides
   */
  IntVar start(String stop, double unit);

  /**
   * The stop's {@link dev.colonnade.instances.Plan.Stop#load} in whole units, or 0 for a stop that
   * is not visited. Without requests and collections, that is the demand of the route up to and
   * including the stop; with them, what is on board on leaving.
   *
   * @param unit in the problem's unit of demand, and at least 0.0001
   * @throws dev.colonnade.instances.InputException if some load is no multiple of the unit, or a
   *     route could carry more than {@link IntVar#MAX_INT_BOUND} units
   */
  IntVar load(String stop, double unit);
}
