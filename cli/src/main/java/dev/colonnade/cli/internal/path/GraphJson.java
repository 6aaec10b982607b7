package dev.colonnade.cli.internal.path;

import dev.colonnade.cli.internal.Words;
import dev.colonnade.dp.path.PathProblem;
import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Line;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads the JSON graph that docs/paths.md describes. */
final class GraphJson {
  static final int VERSION = 1;

  private static final List<String> FIELDS =
      List.of(
          "formatVersion",
          "source",
          "sink",
          "resources",
          "vertices",
          "arcs",
          "cycles",
          "forbidden",
          "pairings",
          "antiPairings",
          "precedences",
          "followers");

  private final JsonValue root;
  private final Set<String> vertices = new LinkedHashSet<>();
  private final List<String> resources = new ArrayList<>();

  /** The value that is blamed if the library refuses something. */
  private JsonValue place;

  GraphJson(JsonValue root) {
    this.root = root;
    place = root;
  }

  PathProblem<String> read() {
    JsonValue version = root.field("formatVersion");
    if (version.integer() != VERSION) {
      throw version.error(
          "version " + version.integer() + " is not known",
          "this program reads version " + VERSION);
    }
    root.allow(FIELDS);
    for (JsonValue vertex : root.field("vertices").items()) {
      if (!vertices.add(id(vertex))) {
        throw vertex.error(
            "the vertex " + Line.quote(id(vertex)) + " is there twice", "give each its own id");
      }
    }
    try {
      place = root.field("sink");
      PathProblem.Builder<String> builder =
          PathProblem.between(vertex(root.field("source")), vertex(place));
      each("resources", resource -> readResource(builder, resource));
      each("vertices", vertex -> readVertex(builder, vertex));
      root.field("arcs").items().forEach(arc -> readArc(builder, arc));
      optional(root, "cycles").ifPresent(cycles -> readCycles(builder, cycles));
      each("forbidden", sequence -> builder.forbid(sequence(sequence)));
      readPairs("pairings", builder::pairing);
      readPairs("antiPairings", builder::antiPairing);
      readPairs("precedences", builder::precedence);
      readPairs("followers", builder::follower);
      place = root;
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw PathFiles.refusal(e, place::error);
    }
  }

  private static Optional<JsonValue> optional(JsonValue object, String field) {
    return Optional.ofNullable(object.fields().get(field));
  }

  private void each(String field, Consumer<JsonValue> reader) {
    for (JsonValue item : optional(root, field).map(JsonValue::items).orElse(List.of())) {
      place = item;
      reader.accept(item);
    }
  }

  private void readResource(PathProblem.Builder<String> builder, JsonValue resource) {
    resource.allow(List.of("name", "min", "max", "early"));
    String name = resource.field("name").text();
    String early = optional(resource, "early").map(JsonValue::text).orElse("wait");
    switch (early) {
      case "wait" -> builder.resource(name);
      case "infeasible" -> builder.resourceWithoutWaiting(name);
      default ->
          throw resource.field("early").unknown("value", early, List.of("wait", "infeasible"));
    }
    resources.add(name);
    builder.limit(name, min(resource), max(resource));
  }

  private void readVertex(PathProblem.Builder<String> builder, JsonValue vertex) {
    builder.vertex(id(vertex));
    if (!vertex.isObject()) {
      return;
    }
    vertex.allow(List.of("id", "windows"));
    optional(vertex, "windows")
        .map(JsonValue::fields)
        .orElse(Map.of())
        .forEach(
            (resource, window) -> {
              if (!resources.contains(resource)) {
                throw window.unknown("resource", resource, resources);
              }
              window.allow(List.of("min", "max"));
              place = window;
              builder.window(id(vertex), resource, min(window), max(window));
            });
  }

  private static String id(JsonValue vertex) {
    return (vertex.isObject() ? vertex.field("id") : vertex).text();
  }

  private static double min(JsonValue window) {
    return optional(window, "min").map(JsonValue::number).orElse(Double.NEGATIVE_INFINITY);
  }

  private static double max(JsonValue window) {
    return optional(window, "max").map(JsonValue::number).orElse(Double.POSITIVE_INFINITY);
  }

  private void readArc(PathProblem.Builder<String> builder, JsonValue arc) {
    place = arc;
    arc.allow(List.of("from", "to", "cost", "uses"));
    List<JsonValue> uses = optional(arc, "uses").map(JsonValue::items).orElse(List.of());
    if (uses.size() != resources.size()) {
      throw optional(arc, "uses")
          .orElse(arc)
          .error(
              "found "
                  + Words.counted(uses.size(), "use")
                  + " for "
                  + Words.counted(resources.size(), "resource"),
              "give \"uses\" one number for each resource, in their order");
    }
    builder.arc(
        vertex(arc.field("from")),
        vertex(arc.field("to")),
        arc.field("cost").number(),
        uses.stream().mapToDouble(JsonValue::number).toArray());
  }

  private void readCycles(PathProblem.Builder<String> builder, JsonValue cycles) {
    place = cycles;
    if (!cycles.isObject()) {
      if (!cycles.text().equals("none")) {
        throw cycles.unknown("value", cycles.text(), List.of("none"));
      }
      builder.elementary();
      return;
    }
    cycles.allow(List.of("longerThan", "ng"));
    optional(cycles, "longerThan").ifPresent(arcs -> builder.withoutCyclesUpTo(arcs.integer()));
    optional(cycles, "ng")
        .map(JsonValue::fields)
        .orElse(Map.of())
        .forEach((id, others) -> builder.neighbourhood(known(id, others), sequence(others)));
  }

  private void readPairs(String field, BiConsumer<String, String> rule) {
    each(
        field,
        pair -> {
          List<String> ends = sequence(pair);
          if (ends.size() != 2) {
            throw pair.error("this is not a pair", "give two vertices");
          }
          rule.accept(ends.get(0), ends.get(1));
        });
  }

  private List<String> sequence(JsonValue list) {
    return list.items().stream().map(this::vertex).toList();
  }

  private String vertex(JsonValue id) {
    return known(id.text(), id);
  }

  private String known(String id, JsonValue where) {
    if (!vertices.contains(id)) {
      throw where.unknown("vertex", id, vertices);
    }
    return id;
  }
}
