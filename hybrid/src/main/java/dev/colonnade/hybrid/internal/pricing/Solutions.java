package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.master.internal.Master;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads solutions off LP points. */
public final class Solutions {
  private Solutions() {}

  /** Each path as often as its value, if all are whole. They may still break a lazy resource. */
  public static Optional<List<Path>> of(Point point) {
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < point.values().length; i++) {
      long copies = Math.round(point.values()[i]);
      if (Math.abs(point.values()[i] - (double) copies) > Master.ZERO) {
        return Optional.empty();
      }
      paths.addAll(Collections.nCopies((int) copies, point.paths().get(i)));
    }
    return Optional.of(paths);
  }
}
