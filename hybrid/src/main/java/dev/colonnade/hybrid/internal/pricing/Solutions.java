package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads solutions off LP points. */
public final class Solutions {
  private Solutions() {}

  /** The paths at 1, if all others are at 0. They may still break a lazy resource. */
  public static Optional<List<Path>> of(Point point) {
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < point.values().length; i++) {
      if (point.values()[i] > 1 - Master.ZERO) {
        paths.add(point.paths().get(i));
      } else if (point.values()[i] > Master.ZERO) {
        return Optional.empty();
      }
    }
    return Optional.of(paths);
  }
}
