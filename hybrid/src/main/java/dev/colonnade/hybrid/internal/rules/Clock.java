package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.instances.Checker;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The whole units of time that have passed when a task's service starts. */
record Clock(int task, double unit, BoolVar visited, IntVar reading) {
  /** A time that misses a tick by rounding noise has reached it. */
  static double read(double time, double unit) {
    return Math.floor(Duty.atMost(time) / unit);
  }

  /** Keeps a stop of the timetable to the readings that are left. */
  void narrow(Timetable timetable, int stop) {
    double nextTick = (reading.getUB() + 1.0) * unit;
    // More than half the tolerance below the next tick, so that it is not read as that tick.
    timetable.narrow(stop, reading.getLB() * unit, nextTick - 0.6 * Checker.tolerance(nextTick));
  }
}
