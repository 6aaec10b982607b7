package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The matrices of a step: the problem's rounded roads, with those of each {@link Lead}. */
final class StepRoads {
  /** Products of decimals are off by a few steps between doubles, which would hide a cost step. */
  private static final double DECIMALS = 1e9;

  final List<String> ids = new ArrayList<>();
  private final Index index;
  private final List<Slot> slots;
  private final List<@Nullable Place> places = new ArrayList<>();
  private final Map<String, Integer> rows = new HashMap<>();

  /** The tables of one type. */
  record Tables(double[][] distances, double[][] times) {}

  /** The stops are all those of the step that are customers of the day. */
  StepRoads(Index index, List<Slot> slots, Collection<String> stops) {
    this.index = index;
    this.slots = slots;
    add(StepProblem.UNDER_WAY, null);
    index.problem.depots().forEach(depot -> add(depot.id(), depot));
    stops.forEach(id -> add(id, index.customer(id)));
    for (Slot slot : slots) {
      slot.leadIds().stream().filter(id -> !rows.containsKey(id)).forEach(id -> add(id, null));
    }
  }

  private void add(String id, @Nullable Place place) {
    rows.put(id, ids.size());
    ids.add(id);
    places.add(place);
  }

  private int row(String id) {
    return Objects.requireNonNull(rows.get(id));
  }

  Tables of(VehicleType type) {
    int size = ids.size();
    Tables tables = new Tables(new double[size][size], new double[size][size]);
    for (int i = 0; i < size; i++) {
      Place from = places.get(i);
      for (int j = 0; j < size; j++) {
        Place to = places.get(j);
        if (from == null || to == null) {
          tables.distances[i][j] = Problem.NO_ROAD;
        } else {
          tables.distances[i][j] = index.problem.distance(type, from, to);
          tables.times[i][j] = index.problem.travelTime(type, from, to);
        }
      }
    }
    for (Slot slot : slots) {
      if (slot.lead() != null) {
        chain(slot.lead(), tables);
      }
    }
    return tables;
  }

  private void chain(Lead lead, Tables tables) {
    List<String> chain = lead.ids();
    int before = row(StepProblem.UNDER_WAY);
    for (int position = 0; position < chain.size(); position++) {
      int stop = row(chain.get(position));
      for (int other = 0; other < ids.size(); other++) {
        tables.distances[other][stop] = Problem.NO_ROAD;
        if (position < chain.size() - 1) {
          tables.distances[stop][other] = Problem.NO_ROAD;
        } else {
          tables.times[stop][other] += lead.standstill();
        }
      }
      tables.distances[before][stop] = 0;
      tables.times[before][stop] = lead.timeInto(position, index);
      before = stop;
    }
  }

  /** The costs of the roads, with a penalty on those into some stops. */
  double[][] costs(Tables tables, double perDistance, Collection<String> stops, double penalty) {
    double[] extra = new double[ids.size()];
    stops.forEach(stop -> extra[row(stop)] = penalty);
    double[][] costs = new double[ids.size()][ids.size()];
    for (int i = 0; i < costs.length; i++) {
      for (int j = 0; j < costs.length; j++) {
        double distance = tables.distances[i][j];
        double cost = distance == Problem.NO_ROAD ? distance : perDistance * distance + extra[j];
        double decimal = Math.rint(cost * DECIMALS) / DECIMALS;
        costs[i][j] = Math.abs(decimal - cost) <= 4 * Math.ulp(cost) ? decimal : cost;
      }
    }
    return costs;
  }
}
