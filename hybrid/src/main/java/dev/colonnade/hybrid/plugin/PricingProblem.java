package dev.colonnade.hybrid.plugin;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.util.Optional;

/**
 * The graph of one vehicle type at one node of the tree, under the current duals. A route leads
 * from vertex 0 to the last vertex. A customer has one vertex for each of its windows. Methods that
 * take an arc throw {@link IllegalArgumentException} if there is none.
 */
public interface PricingProblem {
  /** The problem that is being solved. */
  Problem problem();

  /** Whose routes are sought. */
  VehicleType vehicleType();

  /** The number of vertices, both ends included. */
  int vertexCount();

  /** An index into the problem's customers, or {@link LegSum#DEPOT} for the two ends. */
  int customer(int vertex);

  /** The heads of the arcs that branching and fixing have left, in increasing order. */
  int[] successors(int vertex);

  /** An arc's reduced cost, without the charges of timetables and of cuts that have a state. */
  double reducedCost(int tail, int head);

  /** A route's reduced cost, with every charge. */
  double reducedCost(int[] route);

  /** The levels of time, load and any other resources at vertex 0, on the solver's own scales. */
  long[] start();

  /** The levels after an arc, or nothing if a window or a limit forbids it. Lower is better. */
  Optional<long[]> extend(long[] levels, int tail, int head);

  /** Whether a route follows arcs from end to end, repeats no customer, and keeps all rules. */
  boolean isFeasible(int[] route);

  /** Whether a limit has struck. The solve cannot end before the plug-in returns. */
  boolean isStopRequested();
}
