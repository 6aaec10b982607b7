package dev.colonnade.instances;

import dev.colonnade.instances.internal.formats.JsonValue;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.internal.json.RuleJson;
import java.nio.file.Path;
import java.util.List;

/** Reads data rules from JSON. */
public final class RuleFiles {
  private RuleFiles() {}

  /**
   * The rules in a file, for {@link Problem#withRules}.
   *
   * @throws InputException if the file is faulty, or names a stop that is no customer
   */
  public static List<Rule> read(Path file, Problem problem) {
    return RuleJson.read(JsonValue.parse(Source.read(file)), Problem.ids(problem.customers()));
  }
}
