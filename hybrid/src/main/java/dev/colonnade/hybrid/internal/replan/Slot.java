package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle type of a step: one vehicle that differs from the others, or all those of a type that
 * are still alike at the depot.
 *
 * @param members the vehicles that have names so far
 * @param count empty for no limit
 * @param lead null at the depot
 * @param from the earliest departure
 */
record Slot(
    String id,
    VehicleType type,
    List<Vehicle> members,
    OptionalInt count,
    @Nullable Lead lead,
    double from,
    double until) {

  /** Leaves out the vehicles that can do nothing more. */
  static List<Slot> of(Day day, Index index) {
    boolean whole = Lead.needsWholePast(day.known());
    List<Slot> slots = new ArrayList<>();
    for (VehicleType type : day.known().vehicleTypes()) {
      double from = Math.max(day.clock(), type.earliestDeparture());
      List<Vehicle> alike = new ArrayList<>();
      int others = 0;
      for (Vehicle vehicle : day.vehicles()) {
        if (!vehicle.type().equals(type.id())) {
          continue;
        }
        boolean tied = day.policy().stability() > 0 && !vehicle.visits().isEmpty();
        if (!vehicle.hasLeft() && !vehicle.withdrawn() && vehicle.hold() <= from && !tied) {
          alike.add(vehicle);
          continue;
        }
        others++;
        if (vehicle.hasLeft() ? !vehicle.frozen().homebound() : !vehicle.withdrawn()) {
          Lead lead = vehicle.hasLeft() ? Lead.of(vehicle, day, index, whole) : null;
          double leaves =
              lead == null ? Math.max(from, vehicle.hold()) : vehicle.route().departure();
          double until = vehicle.latestReturn(type);
          slots.add(
              new Slot(
                  vehicle.name(), type, List.of(vehicle), OptionalInt.of(1), lead, leaves, until));
        }
      }
      OptionalInt count =
          type.count().isEmpty() ? type.count() : OptionalInt.of(type.count().getAsInt() - others);
      slots.add(new Slot(type.id(), type, alike, count, null, from, type.latestReturn()));
    }
    slots.removeIf(slot -> slot.lead == null && (slot.from > slot.until || slot.isEmpty()));
    return slots;
  }

  private boolean isEmpty() {
    return count.isPresent() && count.getAsInt() == 0;
  }

  /** The stops with which its routes begin. */
  List<String> leadIds() {
    return lead == null ? List.of() : lead.ids();
  }
}
