package dev.colonnade.instances;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The distance and the travel time between any two places, from matrices or coordinates. */
final class Roads {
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
    this.distances = distances == null ? null : distances.orderedAs(places);
    this.times = times == null ? null : times.orderedAs(places);
  }

  boolean areEuclidean() {
    return distances == null && times == null;
  }

  double distance(Place from, Place to, Rounding rounding) {
    if (times != null && times[from.index()][to.index()] == Problem.NO_ROAD) {
      return Problem.NO_ROAD;
    }
    if (distances != null) {
      double length = distances[from.index()][to.index()];
      return rounding.apply(length, length);
    }
    double dx = from.x() - to.x();
    double dy = from.y() - to.y();
    double magnitude =
        Math.abs(from.x()) + Math.abs(from.y()) + Math.abs(to.x()) + Math.abs(to.y());
    return rounding.apply(Math.sqrt(dx * dx + dy * dy), magnitude);
  }

  double travelTime(Place from, Place to, Rounding rounding) {
    if (times == null) {
      return distance(from, to, rounding);
    }
    if (distances != null && distances[from.index()][to.index()] == Problem.NO_ROAD) {
      return Problem.NO_ROAD;
    }
    double duration = times[from.index()][to.index()];
    return rounding.apply(duration, duration);
  }
}
