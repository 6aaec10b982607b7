package dev.colonnade.hybrid.internal.baseline;

import static java.util.stream.Collectors.joining;

import dev.colonnade.instances.Rule;
import dev.colonnade.instances.internal.RuleStops;
import java.util.List;
import java.util.Map;

/** Writes generated rules as a rules file, so that the command line can repeat any run. */
final class RuleText {
  private RuleText() {}

  static String of(List<Rule> rules) {
    return rules.stream()
        .map(rule -> "\n  {" + fields(rule) + "}")
        .collect(joining(",", "{\"formatVersion\": 1, \"rules\": [", "]}\n"));
  }

  private static String fields(Rule rule) {
    String name = rule.getClass().getSimpleName();
    String type = "\"type\": " + quote(Character.toLowerCase(name.charAt(0)) + name.substring(1));
    if (rule instanceof Rule.Before before) {
      return type + field("first", quote(before.first())) + field("then", quote(before.then()));
    } else if (rule instanceof Rule.AtMost atMost) {
      return type + field("count", atMost.count()) + field("stops", list(atMost.stops()));
    } else if (rule instanceof Rule.MaxStops most) {
      return type + field("count", most.count());
    } else if (rule instanceof Rule.Incompatible goods) {
      return type + classes(goods.classes());
    } else if (rule instanceof Rule.Pattern pattern) {
      return type + field("pattern", quote(pattern.expression())) + classes(pattern.classes());
    } else if (rule instanceof Rule.Break rest) {
      return type
          + field("length", rest.length())
          + field("from", rest.from())
          + field("until", rest.until());
    } else if (rule instanceof Rule.WorkLimit limit) {
      return type + field("work", limit.work()) + field("period", limit.period());
    }
    return type + field("stops", list(RuleStops.of(rule)));
  }

  private static String classes(Map<String, List<String>> classes) {
    return field(
        "classes",
        classes.entrySet().stream()
            .map(entry -> quote(entry.getKey()) + ": " + list(entry.getValue()))
            .collect(joining(", ", "{", "}")));
  }

  private static String field(String name, Object value) {
    return ", " + quote(name) + ": " + value;
  }

  private static String list(List<String> ids) {
    return ids.stream().map(RuleText::quote).collect(joining(", ", "[", "]"));
  }

  private static String quote(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
