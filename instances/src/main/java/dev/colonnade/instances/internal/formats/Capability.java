package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.VehicleType;
import java.util.List;

/**
 * Refuses, by name, what a kind of file cannot hold.
 *
 * @param file as in "a Solomon file"
 */
public record Capability(String file) {
  /** Refuses every other feature, and so also those that the model gains later. */
  public void allowOnly(Problem problem, Feature... held) {
    for (Feature feature : Feature.values()) {
      require(List.of(held).contains(feature) || !feature.isIn(problem), feature.words());
    }
  }

  /** For the files with coordinates, unrounded distances and no way to write infinity. */
  void requireExactPlane(Problem problem, boolean euclidean) {
    require(euclidean, "a matrix");
    require(problem.rounding() == Rounding.EXACT, "any rounding but exact");
    for (VehicleType type : problem.vehicleTypes()) {
      require(Double.isFinite(type.capacity()), "a vehicle without a capacity");
    }
  }

  /** The end of a window, which it must have. */
  double due(Place place) {
    require(Double.isFinite(place.due()), "a window without an end (" + place + ")");
    return place.due();
  }

  public void require(boolean holds, String feature) {
    if (!holds) {
      throw new InputException("format", file + " cannot hold " + feature, "choose another format");
    }
  }
}
