package dev.colonnade.instances;

import dev.colonnade.instances.internal.Globe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The distance and the travel time between any two places, from matrices or coordinates. */
final class Roads {
  final @Nullable Matrix givenDistances;
  final @Nullable Matrix givenTimes;
  private final double @Nullable [][] distances;
  private final double @Nullable [][] times;

  Roads(List<Place> places, @Nullable Matrix distances, @Nullable Matrix times) {
    for (Place place : places) {
      if (distances == null && !place.hasCoordinates()) {
        throw new InputException(
            "coordinates",
            place + " has no coordinates",
            "give every place coordinates, or give a distance matrix");
      }
    }
    givenDistances = distances;
    givenTimes = times;
    this.distances = distances == null ? null : distances.orderedAs(places);
    this.times = times == null ? null : times.orderedAs(places);
  }

  boolean areEuclidean() {
    return distances == null && times == null;
  }

  double distance(Place from, Place to, Measure measure) {
    if (times != null && times[from.index()][to.index()] == Problem.NO_ROAD) {
      return Problem.NO_ROAD;
    }
    return length(from, to, measure, 1);
  }

  /** The distance over a divisor, rounded once. */
  private double length(Place from, Place to, Measure measure, double divisor) {
    if (distances != null || measure.geographic()) {
      double length =
          distances == null
              ? Globe.kilometres(from.x(), from.y(), to.x(), to.y())
              : distances[from.index()][to.index()];
      return measure.rounding().apply(length / divisor, length / divisor);
    }
    double dx = from.x() - to.x();
    double dy = from.y() - to.y();
    double magnitude =
        Math.abs(from.x()) + Math.abs(from.y()) + Math.abs(to.x()) + Math.abs(to.y());
    return measure.rounding().apply(Math.sqrt(dx * dx + dy * dy) / divisor, magnitude / divisor);
  }

  double travelTime(Place from, Place to, Measure measure) {
    if (times == null) {
      return length(from, to, measure, measure.speed());
    }
    if (distances != null && distances[from.index()][to.index()] == Problem.NO_ROAD) {
      return Problem.NO_ROAD;
    }
    double duration = times[from.index()][to.index()];
    return measure.rounding().apply(duration, duration);
  }
}
