package dev.colonnade.hybrid;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Uncertainty;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Whether a route is robust, by the definition: it tries every corner of the set of delays with
 * every set of slow legs, and knows nothing of which are the worst.
 */
final class ExtremeScenarios {
  private static final double NOISE = 1e-9;

  private final Problem problem;
  private final VehicleType type;
  private final List<Customer> stops;
  private final Uncertainty uncertainty;
  private final List<Customer> jobs;

  /** Event 0 is the departure, then come the stops, the return, and the origin of time. */
  private final int origin;

  ExtremeScenarios(UncertainCase given, VehicleType type, List<Customer> stops) {
    problem = given.problem();
    uncertainty = given.uncertainty();
    this.type = type;
    this.stops = stops;
    jobs = stops.stream().map(this::job).distinct().toList();
    origin = stops.size() + 2;
  }

  private Customer job(Customer stop) {
    return problem.requestOf(stop).map(Request::pickup).orElse(stop);
  }

  boolean areAllSurvived() {
    List<double[]> corners = new ArrayList<>();
    corners(
        new double[jobs.size()],
        0,
        uncertainty.delay() > 0 ? uncertainty.delayBudget() : 0,
        corners);
    int budget = uncertainty.travelDeviation() > 0 ? uncertainty.travelBudget() : 0;
    double[][] common = unconstrained();
    for (int slow = 0; slow < 1 << (stops.size() + 1); slow++) {
      for (int i = 0; i < corners.size() && Integer.bitCount(slow) <= budget; i++) {
        double[][] lags = uncertainty.hasFixedTimetable() ? common : unconstrained();
        constrain(lags, corners.get(i), slow);
        if (lags != common && !isConsistent(lags)) {
          return false;
        }
      }
    }
    return isConsistent(common);
  }

  /** Each share is 0, 1, or the fraction of the budget. */
  private static void corners(double[] shares, int job, double left, List<double[]> all) {
    if (job == shares.length) {
      all.add(shares.clone());
      return;
    }
    for (double share : Arrays.stream(new double[] {0, 1, left % 1}).distinct().toArray()) {
      if (share <= left) {
        shares[job] = share;
        corners(shares, job + 1, left - share, all);
      }
    }
  }

  private double[][] unconstrained() {
    double[][] lags = new double[origin + 1][origin + 1];
    Arrays.stream(lags).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    return lags;
  }

  private void constrain(double[][] lags, double[] shares, int slow) {
    int home = origin - 1;
    require(lags, origin, 0, type.earliestDeparture());
    require(lags, home, origin, -type.latestReturn());
    require(lags, home, 0, -type.maxDuration());
    for (int leg = 0; leg < home; leg++) {
      Place from = leg == 0 ? type.start() : stops.get(leg - 1);
      Place to = leg + 1 < home ? stops.get(leg) : type.end().orElse(null);
      double drive = to == null ? 0 : problem.travelTime(type, from, to);
      double stretch = 1 + (slow >> leg & 1) * uncertainty.travelDeviation();
      require(lags, leg, leg + 1, (leg == 0 ? 0 : stops.get(leg - 1).service()) + drive * stretch);
    }
    for (int event = 1; event < home; event++) {
      Customer stop = stops.get(event - 1);
      double delay = uncertainty.delay() * shares[jobs.indexOf(job(stop))];
      require(lags, origin, event, stop.ready() + delay);
      require(lags, event, origin, -stop.due() - delay);
      Request request = problem.requestOf(stop).orElse(null);
      if (request != null && request.pickup() == stop) {
        int delivery = stops.indexOf(request.delivery()) + 1;
        require(lags, delivery, event, -request.maxRide() - stop.service());
      }
    }
  }

  private static void require(double[][] lags, int from, int to, double lag) {
    lags[from][to] = Math.max(lags[from][to], lag);
  }

  private static boolean isConsistent(double[][] lags) {
    for (int via = 0; via < lags.length; via++) {
      for (int from = 0; from < lags.length; from++) {
        for (int to = 0; to < lags.length && lags[from][via] > Double.NEGATIVE_INFINITY; to++) {
          require(lags, from, to, lags[from][via] + lags[via][to]);
        }
        if (lags[from][from] > NOISE) {
          return false;
        }
      }
    }
    return true;
  }
}
