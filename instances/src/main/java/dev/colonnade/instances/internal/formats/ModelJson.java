package dev.colonnade.instances.internal.formats;

import static dev.colonnade.instances.internal.formats.JsonFile.integer;
import static dev.colonnade.instances.internal.formats.JsonFile.list;
import static dev.colonnade.instances.internal.formats.JsonFile.number;
import static dev.colonnade.instances.internal.formats.JsonFile.optional;
import static dev.colonnade.instances.internal.formats.JsonFile.whole;

import dev.colonnade.instances.schedule.Arc;
import dev.colonnade.instances.schedule.Commodity;
import dev.colonnade.instances.schedule.Link;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.instances.schedule.Schedule;
import dev.colonnade.instances.schedule.Task;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The files of the unified model. */
public final class ModelJson implements Codec<Model, Schedule> {
  @Override
  public Model problem(JsonValue file) {
    file.allow(
        List.of("formatVersion", "resources", "tasks", "links", "commodities", "classes", "rules"));
    List<Task> tasks = list(file.field("tasks"), ModelJson::task);
    return new Model(
        list(file, "resources", JsonValue::text),
        tasks,
        list(file, "links", ModelJson::link),
        list(file.field("commodities"), ModelJson::commodity),
        EmbeddedRules.read(file, tasks.stream().map(Task::id).toList()));
  }

  private static Task task(JsonValue task) {
    if (!task.isObject()) {
      return new Task(task.text(), 1, true);
    }
    task.allow(List.of("id", "demand", "atLeast"));
    boolean exact = !task.fields().containsKey("atLeast");
    if (!exact && task.fields().containsKey("demand")) {
      throw task.error("the task has both \"demand\" and \"atLeast\"", "keep one of them");
    }
    return new Task(task.field("id").text(), integer(task, exact ? "demand" : "atLeast", 1), exact);
  }

  private static Link link(JsonValue link) {
    link.allow(List.of("id", "min", "max"));
    return new Link(
        link.field("id").text(),
        whole(link, "min", Long.MIN_VALUE),
        whole(link, "max", Long.MAX_VALUE));
  }

  private static Commodity commodity(JsonValue commodity) {
    commodity.allow(List.of("id", "minPaths", "maxPaths", "fixedCost", "links", "nodes", "arcs"));
    return new Commodity(
        commodity.field("id").text(),
        integer(commodity, "minPaths", 0),
        optional(commodity, "maxPaths")
            .map(most -> OptionalInt.of(most.integer()))
            .orElse(OptionalInt.empty()),
        number(commodity, "fixedCost", 0),
        map(commodity, "links", JsonValue::integer),
        list(commodity, "nodes", ModelJson::node),
        list(commodity.field("arcs"), ModelJson::arc));
  }

  private static Node node(JsonValue node) {
    node.allow(List.of("id", "task", "windows", "start", "end"));
    boolean timed = node.fields().containsKey("start") || node.fields().containsKey("end");
    return new Node(
        node.field("id").text(),
        optional(node, "task").map(JsonValue::text),
        map(node, "windows", ModelJson::window),
        timed
            ? Optional.of(new Node.Span(node.field("start").number(), node.field("end").number()))
            : Optional.empty());
  }

  private static Node.Window window(JsonValue window) {
    window.allow(List.of("min", "max"));
    return new Node.Window(whole(window, "min", 0), whole(window, "max", Long.MAX_VALUE));
  }

  private static Arc arc(JsonValue arc) {
    arc.allow(List.of("from", "to", "cost", "uses", "links"));
    return new Arc(
        arc.field("from").text(),
        arc.field("to").text(),
        number(arc, "cost", 0),
        list(arc, "uses", JsonFile::whole),
        map(arc, "links", JsonValue::integer));
  }

  private static <V> Map<String, V> map(
      JsonValue object, String name, Function<JsonValue, V> reader) {
    Map<String, V> map = new LinkedHashMap<>();
    optional(object, name)
        .ifPresent(all -> all.fields().forEach((key, value) -> map.put(key, reader.apply(value))));
    return map;
  }

  @Override
  public JsonText problemText(Model model) {
    JsonText file =
        JsonText.file()
            .put("resources", model.resources())
            .lines(
                "tasks",
                model.tasks(),
                task ->
                    new JsonText()
                        .put("id", task.id())
                        .put(task.exact() ? "demand" : "atLeast", task.demand()))
            .lines(
                "links",
                model.links(),
                link ->
                    new JsonText()
                        .put("id", link.id())
                        .putIf(link.min() != Long.MIN_VALUE, "min", link.min())
                        .putIf(link.max() != Long.MAX_VALUE, "max", link.max()))
            .lines("commodities", model.commodities(), ModelJson::commodityText);
    return EmbeddedRules.write(file, model.rules());
  }

  private static JsonText commodityText(Commodity commodity) {
    return new JsonText()
        .put("id", commodity.id())
        .putIf(commodity.minPaths() != 0, "minPaths", commodity.minPaths())
        .putIf(commodity.maxPaths().isPresent(), "maxPaths", commodity.maxPaths().orElse(0))
        .putIf(commodity.fixedCost() != 0, "fixedCost", commodity.fixedCost())
        .putIf(!commodity.links().isEmpty(), "links", commodity.links())
        .lines("nodes", commodity.nodes(), ModelJson::nodeText)
        .lines(
            "arcs",
            commodity.arcs(),
            arc ->
                new JsonText()
                    .put("from", arc.from())
                    .put("to", arc.to())
                    .put("cost", arc.cost())
                    .putIf(!arc.uses().isEmpty(), "uses", arc.uses())
                    .putIf(!arc.links().isEmpty(), "links", arc.links()));
  }

  private static JsonText nodeText(Node node) {
    JsonText text = new JsonText().put("id", node.id());
    node.task().ifPresent(task -> text.put("task", task));
    node.span().ifPresent(span -> text.put("start", span.start()).put("end", span.end()));
    JsonText windows = new JsonText();
    node.windows()
        .forEach(
            (resource, window) ->
                windows.put(
                    resource,
                    new JsonText()
                        .putIf(window.min() != 0, "min", window.min())
                        .putIf(window.max() != Long.MAX_VALUE, "max", window.max())));
    return text.putIf(!node.windows().isEmpty(), "windows", windows);
  }

  @Override
  public Schedule solution(List<JsonValue> routes) {
    return new Schedule(
        routes.stream()
            .map(
                route ->
                    new Schedule.Path(
                        route.field("vehicle").text(),
                        list(route.field("arcs"), JsonValue::integer),
                        List.of(),
                        number(route, "cost", Double.NaN)))
            .toList());
  }

  @Override
  public List<JsonText> routeTexts(Schedule schedule) {
    return schedule.paths().stream()
        .map(
            path ->
                RouteText.of(path.asRoute())
                    .put("nodes", path.visits().stream().map(visit -> visit.node().id()).toList())
                    .put("arcs", path.arcs()))
        .toList();
  }
}
