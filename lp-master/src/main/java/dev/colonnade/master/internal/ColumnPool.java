package dev.colonnade.master.internal;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Pricer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;

/** Columns that have left the LP, and may be sifted back in. The oldest make way for new ones. */
final class ColumnPool {
  private static final int CAPACITY = 4000;

  private final Deque<Path> paths = new ArrayDeque<>();

  void add(Path path) {
    paths.addLast(path);
    if (paths.size() > CAPACITY) {
      paths.removeFirst();
    }
  }

  void keep(Predicate<Path> test) {
    paths.removeIf(test.negate());
  }

  Collection<Path> paths() {
    return paths;
  }

  /** Takes out the most negative columns. */
  List<Path> take(Duals duals, int count) {
    record Rated(Path path, double cost) {}
    List<Rated> negative = new ArrayList<>();
    for (Path path : paths) {
      double cost = duals.reducedCost(path, Pricer.NEGATIVE);
      if (cost < Pricer.NEGATIVE) {
        negative.add(new Rated(path, cost));
      }
    }
    negative.sort(Comparator.comparingDouble(Rated::cost));
    List<Path> taken = negative.stream().limit(count).map(Rated::path).toList();
    paths.removeAll(new HashSet<>(taken));
    return taken;
  }
}
