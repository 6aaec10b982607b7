package dev.colonnade.hybrid.plugin;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.util.List;

/** The solution of a node's LP: routes with positive values. */
public interface LpSolution {
  /**
   * A column of the master.
   *
   * @param customers indices into the problem's customers; under a relaxation they may repeat
   */
  record Route(VehicleType vehicleType, List<Integer> customers, double value) {}

  /** The problem that is being solved. */
  Problem problem();

  /** The routes. */
  List<Route> routes();

  /** The sum over all routes, each weighted by its value. */
  double value(LegSum sum);
}
