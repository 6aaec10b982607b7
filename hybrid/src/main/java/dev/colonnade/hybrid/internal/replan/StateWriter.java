package dev.colonnade.hybrid.internal.replan;

import static dev.colonnade.instances.internal.json.JsonLine.number;
import static dev.colonnade.instances.internal.json.JsonLine.quote;
import static dev.colonnade.instances.internal.json.JsonLine.texts;

import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import dev.colonnade.instances.internal.json.JsonLine;
import dev.colonnade.instances.internal.json.ProblemJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** Writes a {@link Course} so that {@link StateReader} gets every double back as it was. */
public final class StateWriter {
  static final int FORMAT_VERSION = 1;

  private StateWriter() {}

  public static String text(Course course) {
    Day day = course.day();
    Policy policy = day.policy();
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("formatVersion", number(FORMAT_VERSION));
    fields.put("clock", number(day.clock()));
    fields.put("period", number(policy.period()));
    fields.put("taxiCost", number(policy.fare()));
    fields.put("stability", number(policy.stability()));
    fields.put("boundGoods", Boolean.toString(policy.boundGoods()));
    fields.put("planned", Boolean.toString(day.planned()));
    fields.put("optimal", Boolean.toString(course.optimal()));
    fields.put("vehicles", list(day.vehicles(), StateWriter::vehicle));
    fields.put("standings", map(day.standings(), standing -> quote(ProblemJson.word(standing))));
    fields.put("taxiCosts", map(day.fares(), JsonLine::number));
    fields.put("waiting", texts(course.waiting()));
    fields.put("reportedRoutes", map(course.reported().routes(), JsonLine::texts));
    fields.put("reportedInVain", texts(course.reported().inVain()));
    fields.put("steps", list(course.steps(), StateWriter::step));
    fields.put("problem", ProblemFiles.toText(day.known(), ProblemFormat.JSON, "").strip());
    Lessons lessons = course.lessons();
    fields.put("columns", list(lessons.routes(), JsonLine::texts));
    fields.put("cuts", list(lessons.cuts(), StateWriter::cut));
    fields.put("duals", map(lessons.duals(), JsonLine::number));
    fields.put("fleetDuals", map(lessons.fleetDuals(), JsonLine::number));
    StringJoiner text = new StringJoiner(",\n", "{\n", "\n}\n");
    fields.forEach((name, json) -> text.add(quote(name) + ": " + json));
    return text.toString();
  }

  private static <T> String list(List<T> items, Function<T, Object> writer) {
    StringJoiner list = new StringJoiner(",\n  ", "[", "]");
    items.forEach(item -> list.add(writer.apply(item).toString()));
    return list.toString();
  }

  private static <V> String map(Map<String, V> map, Function<V, String> writer) {
    JsonLine json = new JsonLine();
    map.forEach((name, value) -> json.put(name, writer.apply(value)));
    return json.toString();
  }

  private static JsonLine vehicle(Vehicle vehicle) {
    return new JsonLine()
        .put("type", quote(vehicle.type()))
        .put("number", number(vehicle.number()))
        .put("departure", number(vehicle.route().departure()))
        .put("return", number(vehicle.route().back()))
        .put("legs", number(vehicle.frozen().legs()))
        .put("services", number(vehicle.frozen().services()))
        .putIf(vehicle.frozen().homebound(), "homebound", "true")
        .putIf(vehicle.withdrawn(), "withdrawn", "true")
        .putUnless(0, "hold", vehicle.hold())
        .putUnless(0, "overtime", vehicle.overtime())
        .put("stops", list(vehicle.visits(), StateWriter::visit));
  }

  private static JsonLine visit(Vehicle.Visit visit) {
    return new JsonLine()
        .put("id", quote(visit.id()))
        .put("arrival", number(visit.arrival()))
        .put("start", number(visit.start()));
  }

  private static JsonLine step(Entry step) {
    JsonLine changes = new JsonLine();
    step.changes().forEach((kind, ids) -> changes.put(ProblemJson.word(kind), texts(ids)));
    return new JsonLine()
        .put("time", number(step.time()))
        .put("events", texts(step.events()))
        .put("status", quote(ProblemJson.word(step.status())))
        .put("cost", number(step.cost()))
        .put("lowerBound", number(step.lowerBound()))
        .put("nanos", number((double) step.elapsed().toNanos()))
        .put("changes", changes.toString())
        .put("lp", quote(step.counts().lp()))
        .put("nodes", Long.toString(step.counts().nodes()))
        .put("columns", map(step.counts().columns(), String::valueOf))
        .put("cuts", map(step.counts().cuts(), String::valueOf))
        .put("steps", map(step.counts().steps(), String::valueOf))
        .put("reasons", texts(step.reasons()));
  }

  private static JsonLine cut(Lessons.Row cut) {
    return new JsonLine()
        .put("stops", texts(cut.stops()))
        .put("weights", cut.weights().toString())
        .put("denominator", number(cut.denominator()))
        .put("memory", texts(cut.memory()));
  }
}
