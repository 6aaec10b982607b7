package dev.colonnade.hybrid.internal.branching;

import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.network.internal.Commodity;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import java.util.ArrayList;
import java.util.List;

/** A commodity uses at most, or at least, so many vehicles. */
record VehicleCount(int commodity, int count, boolean atLeast) implements Decision {
  static List<Candidate> candidates(Network network, Point point) {
    double[] used = new double[network.commodities().size()];
    for (int i = 0; i < point.values().length; i++) {
      used[point.paths().get(i).commodity()] += point.values()[i];
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; k < used.length; k++) {
      if (Candidate.isFractional(used[k] % 1)) {
        candidates.add(split(k, used[k]));
      }
    }
    return candidates;
  }

  static Candidate split(int commodity, double used) {
    int floor = (int) used;
    return new Candidate(
        "vehicles",
        new VehicleCount(commodity, floor, false),
        new VehicleCount(commodity, floor + 1, true),
        used - floor);
  }

  @Override
  public Network narrow(Network network) {
    List<Commodity> commodities = new ArrayList<>(network.commodities());
    Commodity old = commodities.get(commodity);
    commodities.set(
        commodity,
        new Commodity(
            old.graph(), atLeast ? count : old.minVehicles(), atLeast ? old.maxVehicles() : count));
    return network.with(commodities);
  }

  @Override
  public boolean allows(Network network, Path path) {
    return true;
  }
}
