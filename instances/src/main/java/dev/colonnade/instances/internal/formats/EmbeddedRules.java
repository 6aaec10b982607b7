package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Rule;
import dev.colonnade.instances.internal.json.PartWriter;
import dev.colonnade.instances.internal.json.RuleJson;
import java.util.LinkedHashSet;
import java.util.List;

/** The rules in the file of a scheduling problem, in the form that they have in a rules file. */
final class EmbeddedRules {
  private EmbeddedRules() {}

  static List<Rule> read(JsonValue file, List<String> tasks) {
    return RuleJson.embedded(file, new LinkedHashSet<>(tasks));
  }

  static JsonText write(JsonText file, List<Rule> rules) {
    return rules.isEmpty() ? file : file.lines("rules", rules, PartWriter::rule);
  }
}
