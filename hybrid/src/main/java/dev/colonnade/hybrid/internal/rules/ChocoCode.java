package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.hybrid.RouteRule;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.network.internal.Stop;
import java.util.List;
import java.util.Optional;

/** A {@link RouteRule} as the checker uses it: on a route that is given. */
public record ChocoCode(String name, RouteRule rule) implements Rule.Code {
  @Override
  public boolean allows(Problem problem, Plan.Route route) {
    Duty duty = duty(problem, route);
    FixedPath path = new FixedPath(duty.taskCount(), tasks(duty, route));
    CodedModel model = new CodedModel(duty, path, List.of(this));
    for (Clock clock : model.measures().clocks()) {
      int stop = path.stopOf(clock.task());
      double reading = stop < 0 ? 0 : Clock.read(route.stops().get(stop).start(), clock.unit());
      if (!(reading <= clock.reading().getUB())) {
        return false;
      }
      path.model().arithm(clock.reading(), "=", (int) reading).post();
    }
    return model.solve(Stop.NEVER);
  }

  @Override
  public Optional<Plan.Route> schedule(Problem problem, Plan.Route route) {
    Duty duty = duty(problem, route);
    return new Scheduler(duty).schedule(tasks(duty, route)).map(Timetable::route);
  }

  private static Duty duty(Problem problem, Plan.Route route) {
    for (VehicleType type : problem.vehicleTypes()) {
      if (type.id().equals(route.vehicle())) {
        return new Duty(problem, type);
      }
    }
    throw new IllegalArgumentException("the problem has no vehicle type " + route.vehicle());
  }

  /** A route that repeats a stop, which the checker reports, is judged by its first visits. */
  private static int[] tasks(Duty duty, Plan.Route route) {
    return route.stops().stream().mapToInt(stop -> duty.task(stop.id())).distinct().toArray();
  }
}
