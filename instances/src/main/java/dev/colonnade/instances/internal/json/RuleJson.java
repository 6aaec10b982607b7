package dev.colonnade.instances.internal.json;

import dev.colonnade.instances.Rule;
import dev.colonnade.instances.internal.formats.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The rules file. An unknown field is an error, since a misspelt rule would silently not hold. */
public final class RuleJson {
  private static final int FORMAT_VERSION = 1;

  private final Set<String> customers;
  private final Map<String, Type> types = new LinkedHashMap<>();
  private final Map<String, List<String>> shared = new LinkedHashMap<>();

  private record Type(List<String> fields, Function<JsonValue, Rule> reader) {}

  private RuleJson(Set<String> ids) {
    customers = ids;
    type("apart", r -> new Rule.Apart(group(r)), "stops");
    type("together", r -> new Rule.Together(group(r)), "stops");
    type(
        "before", r -> Rule.before(stop(r.field("first")), stop(r.field("then"))), "first", "then");
    type("atMost", r -> new Rule.AtMost(r.field("count").integer(), group(r)), "count", "stops");
    type("notInSequence", r -> new Rule.NotInSequence(stops(r.field("stops"))), "stops");
    type("first", r -> new Rule.First(group(r)), "stops");
    type("last", r -> new Rule.Last(group(r)), "stops");
    type("maxStops", r -> Rule.maxStops(r.field("count").integer()), "count");
    type("incompatible", r -> Rule.incompatible(classes(r.field("classes"))), "classes");
    type("pattern", this::pattern, "pattern", "classes");
    type(
        "break",
        r ->
            Rule.driverBreak(
                r.field("length").number(), r.field("from").number(), r.field("until").number()),
        "length",
        "from",
        "until");
    type(
        "workLimit",
        r -> Rule.workLimit(r.field("work").number(), r.field("period").number()),
        "work",
        "period");
  }

  private void type(String name, Function<JsonValue, Rule> reader, String... fields) {
    List<String> all = new ArrayList<>(List.of(fields));
    all.add("type");
    types.put(name, new Type(all, reader));
  }

  /** The rules of a rules file. */
  public static List<Rule> read(JsonValue file, Set<String> ids) {
    file.requireVersion(FORMAT_VERSION, List.of("formatVersion", "classes", "rules"));
    return new RuleJson(ids).readRules(file);
  }

  /** The {@code rules} of any object that has some, which may use its {@code classes}. */
  public static List<Rule> embedded(JsonValue file, Set<String> ids) {
    return file.has("rules") ? new RuleJson(ids).readRules(file) : List.of();
  }

  private List<Rule> readRules(JsonValue file) {
    if (file.fields().containsKey("classes")) {
      shared.putAll(definitions(file.field("classes")));
    }
    List<Rule> rules = new ArrayList<>();
    for (JsonValue rule : file.field("rules").items()) {
      rules.add(readRule(rule));
    }
    return List.copyOf(rules);
  }

  private Rule readRule(JsonValue rule) {
    if (!rule.fields().containsKey("type")) {
      rule.allow(types.values().stream().flatMap(type -> type.fields.stream()).toList());
    }
    JsonValue name = rule.field("type");
    Type type = types.get(name.text());
    if (type == null) {
      throw name.unknown("rule type", name.text(), types.keySet());
    }
    rule.allow(type.fields);
    return rule.blameFor(() -> type.reader.apply(rule));
  }

  private Rule pattern(JsonValue rule) {
    Map<String, List<String>> classes =
        rule.fields().containsKey("classes") ? classes(rule.field("classes")) : shared;
    return Rule.pattern(rule.field("pattern").text(), classes);
  }

  /** Definitions of the rule's own, or a list of the file's classes. */
  private Map<String, List<String>> classes(JsonValue value) {
    if (value.isObject()) {
      return definitions(value);
    }
    Map<String, List<String>> classes = new LinkedHashMap<>();
    for (JsonValue name : value.items()) {
      List<String> stops = shared.get(name.text());
      if (stops == null) {
        throw name.unknown("class", name.text(), shared.keySet());
      }
      classes.put(name.text(), stops);
    }
    return classes;
  }

  private Map<String, List<String>> definitions(JsonValue value) {
    Map<String, List<String>> classes = new LinkedHashMap<>();
    value.fields().forEach((name, stops) -> classes.put(name, stops(stops)));
    return classes;
  }

  private List<String> group(JsonValue rule) {
    JsonValue stops = rule.field("stops");
    if (stops.items().isEmpty()) {
      throw stops.error("the rule names no stop", "name its stops, or remove it");
    }
    return stops(stops);
  }

  private List<String> stops(JsonValue list) {
    Set<String> stops = new LinkedHashSet<>();
    for (JsonValue stop : list.items()) {
      if (!stops.add(stop(stop))) {
        throw stop.error("the stop " + stop.text() + " is named twice", "name it once");
      }
    }
    return List.copyOf(stops);
  }

  private String stop(JsonValue id) {
    if (!customers.contains(id.text())) {
      throw id.unknown("customer", id.text(), customers);
    }
    return id.text();
  }
}
