package dev.colonnade.instances.internal.json;

import static dev.colonnade.instances.internal.json.JsonLine.number;
import static dev.colonnade.instances.internal.json.JsonLine.quote;
import static dev.colonnade.instances.internal.json.JsonLine.texts;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Depot;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.SoftWindow;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.Clock;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;

/** The parts of a problem as {@link PartReader} reads them, without what it assumes. */
public record PartWriter(Problem problem) {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  public JsonLine depot(Depot depot) {
    Window window = new Window(depot.ready(), depot.due());
    return place(depot).putIf(limits(window), "window", span(window));
  }

  public JsonLine customer(Customer customer) {
    StringJoiner windows = new StringJoiner(", ", "[", "]");
    customer.windows().forEach(window -> windows.add(span(window)));
    JsonLine json =
        place(customer)
            .putIf(customer.hasDemand(), "demand", amounts(customer::demand))
            .putIf(customer.collects(), "collect", amounts(customer::collect))
            .putIf(limits(customer.windows().get(0)), "windows", windows.toString())
            .putUnless(0, "service", customer.service());
    customer.softWindow().ifPresent(soft -> json.put("softWindow", softWindow(soft)));
    customer.penalty().ifPresent(penalty -> json.put("penalty", number(penalty)));
    return json.putIf(customer.isBackhaul(), "backhaul", "true")
        .putIf(!customer.skills().isEmpty(), "skills", texts(customer.skills()));
  }

  public JsonLine request(Request request) {
    JsonLine json =
        new JsonLine()
            .put("pickup", quote(request.pickup().id()))
            .put("delivery", quote(request.delivery().id()))
            .put("load", amounts(request::load))
            .putUnless(NO_LIMIT, "maxRide", request.maxRide())
            .putUnless(0, "rideCost", request.rideCost())
            .putIf(request.ridesAlone(), "alone", "true");
    request.penalty().ifPresent(penalty -> json.put("penalty", number(penalty)));
    return json;
  }

  /** Without the type's own matrices. */
  public JsonLine vehicles(VehicleType type) {
    String end = type.end().orElse(type.start()).id();
    boolean bounded = problem.dimensions() > 1 || type.capacity() < NO_LIMIT;
    return new JsonLine()
        .put("id", quote(type.id()))
        .putUnless(-1, "count", type.count().orElse(-1))
        .putIf(bounded, "capacity", amounts(type::capacity))
        .put("start", quote(type.start().id()))
        .putIf(!end.equals(type.start().id()), "end", quote(end))
        .putIf(type.end().isEmpty(), "open", "true")
        .putUnless(0, "fixedCost", type.fixedCost())
        .putUnless(1, "costPerDistance", type.costPerDistance())
        .putUnless(0, "costPerTime", type.costPerTime())
        .putIf(limits(type.shift()), "shift", span(type.shift()))
        .putUnless(NO_LIMIT, "maxDuration", type.maxDuration())
        .putIf(!type.skills().isEmpty(), "skills", texts(type.skills()));
  }

  /** As a clock time where the problem has those and none of the number is lost. */
  public String time(double time) {
    boolean clock = problem.hasClockTimes() && Clock.holds(time);
    return clock ? quote(Clock.text(time)) : number(time);
  }

  private JsonLine place(Place place) {
    JsonLine json = new JsonLine().put("id", quote(place.id()));
    if (!place.hasCoordinates()) {
      return json;
    }
    return problem.isGeographic()
        ? json.put("lat", number(place.y())).put("lon", number(place.x()))
        : json.put("x", number(place.x())).put("y", number(place.y()));
  }

  private String softWindow(SoftWindow soft) {
    return new JsonLine()
        .put("from", time(soft.from()))
        .put("to", time(soft.to()))
        .putUnless(0, "earlinessCost", soft.earlinessCost())
        .putUnless(0, "latenessCost", soft.latenessCost())
        .toString();
  }

  private static boolean limits(Window window) {
    return window.ready() > 0 || window.due() < NO_LIMIT;
  }

  private String span(Window window) {
    return "[" + time(window.ready()) + ", " + time(window.due()) + "]";
  }

  private String amounts(IntToDoubleFunction amount) {
    if (problem.dimensions() == 1) {
      return number(amount.applyAsDouble(0));
    }
    StringJoiner list = new StringJoiner(", ", "[", "]");
    for (int dimension = 0; dimension < problem.dimensions(); dimension++) {
      list.add(number(amount.applyAsDouble(dimension)));
    }
    return list.toString();
  }

  /**
   * A data rule as a rules file has it.
   *
   * @throws InputException for a rule that is code
   */
  public static JsonLine rule(Rule rule) {
    if (rule instanceof Rule.Apart apart) {
      return typed("apart").put("stops", texts(apart.stops()));
    } else if (rule instanceof Rule.Together together) {
      return typed("together").put("stops", texts(together.stops()));
    } else if (rule instanceof Rule.Before before) {
      return typed("before").put("first", quote(before.first())).put("then", quote(before.then()));
    } else if (rule instanceof Rule.AtMost most) {
      return typed("atMost").put("count", number(most.count())).put("stops", texts(most.stops()));
    } else if (rule instanceof Rule.NotInSequence sequence) {
      return typed("notInSequence").put("stops", texts(sequence.stops()));
    } else if (rule instanceof Rule.First first) {
      return typed("first").put("stops", texts(first.stops()));
    } else if (rule instanceof Rule.Last last) {
      return typed("last").put("stops", texts(last.stops()));
    } else if (rule instanceof Rule.MaxStops most) {
      return typed("maxStops").put("count", number(most.count()));
    } else if (rule instanceof Rule.Incompatible incompatible) {
      return typed("incompatible").put("classes", classes(incompatible.classes()));
    } else if (rule instanceof Rule.Pattern pattern) {
      return typed("pattern")
          .put("pattern", quote(pattern.expression()))
          .put("classes", classes(pattern.classes()));
    } else if (rule instanceof Rule.Break rest) {
      return typed("break")
          .put("length", number(rest.length()))
          .put("from", number(rest.from()))
          .put("until", number(rest.until()));
    } else if (rule instanceof Rule.WorkLimit limit) {
      return typed("workLimit")
          .put("work", number(limit.work()))
          .put("period", number(limit.period()));
    }
    throw new InputException(
        "rules",
        "a JSON file cannot hold the rule " + rule.name() + ", which is code",
        "write the problem without it, and add it again after reading");
  }

  private static JsonLine typed(String type) {
    return new JsonLine().put("type", quote(type));
  }

  private static String classes(Map<String, List<String>> classes) {
    JsonLine json = new JsonLine();
    classes.forEach((name, stops) -> json.put(name, texts(stops)));
    return json.toString();
  }
}
