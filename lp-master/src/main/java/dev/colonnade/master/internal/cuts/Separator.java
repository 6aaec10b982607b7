package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.Stop;
import java.util.List;

/** Finds cuts of one family. It is built for one root network, and its cuts hold in every node. */
@FunctionalInterface
public interface Separator {
  /** At most {@code maxCuts} distinct cuts that the point clearly breaks, the most useful first. */
  List<Cut> separate(Point point, int maxCuts, Stop stop);
}
