package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleFilesTest {
  private static final Problem PROBLEM = Generator.generate(Generator.Layout.RANDOM, 12, 1);
  private static final String ALL =
      """
      {"formatVersion": 1, "rules": [
        {"type": "apart", "stops": [3, "7", "9"]},
        {"stops": ["4", "5"], "type": "together"},
        {"type": "before", "first": "2", "then": "8"},
        {"type": "atMost", "count": 2, "stops": ["1", "6", "10", "11"]},
        {"type": "notInSequence", "stops": ["5", "6", "12"]},
        {"type": "first", "stops": ["1"]},
        {"type": "last", "stops": ["11"]},
        {"type": "maxStops", "count": 5},
        {"type": "incompatible", "classes": {"a": ["1"], "b": ["2", "10"]}},
        {"type": "pattern", "pattern": "cold* [^cold]*"},
        {"type": "break", "length": 7.5, "from": 10, "until": 40},
        {"type": "workLimit", "work": 60, "period": 75}],
       "classes": {"cold": ["2", "12"]}}
      """;

  @TempDir Path folder;

  private List<Rule> read(String text) throws IOException {
    return RuleFiles.read(Files.writeString(folder.resolve("rules.json"), text), PROBLEM);
  }

  private void assertRefused(String part, String replacement, String... message) {
    assertThat(ALL).contains(part);
    assertThatThrownBy(() -> read(ALL.replace(part, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rules.json, line ")
        .hasMessageContainingAll(message);
  }

  @Test
  void everyTypeReadsAsItsFactoryMakesIt() throws IOException {
    assertThat(read(ALL))
        .containsExactly(
            Rule.apart("3", "7", "9"),
            Rule.together("4", "5"),
            Rule.before("2", "8"),
            Rule.atMost(2, "1", "6", "10", "11"),
            Rule.notInSequence("5", "6", "12"),
            Rule.first("1"),
            Rule.last("11"),
            Rule.maxStops(5),
            Rule.incompatible(Map.of("a", List.of("1"), "b", List.of("2", "10"))),
            Rule.pattern("cold* [^cold]*", Map.of("cold", List.of("2", "12"))),
            Rule.driverBreak(7.5, 10, 40),
            Rule.workLimit(60, 75));
  }

  @Test
  void theEncodingDoesNotMatter() throws IOException {
    Path wide = Files.writeString(folder.resolve("wide.json"), ALL, StandardCharsets.UTF_16);
    assertThat(RuleFiles.read(wide, PROBLEM)).isEqualTo(read("\uFEFF" + ALL.replace("\n", "\r\n")));
  }

  @Test
  void anUnknownNameGetsItsPlaceAndTheNearestValidOne() {
    assertRefused("\"9\"", "\"9b\"", "line 2, rules[0].stops[2]", "nearest customer is \"9\"");
    assertRefused("atMost", "at_most", "line 5, rules[3].type", "nearest rule type is \"atMost\"");
    assertRefused("then", "than", "line 4, rules[2].than", "nearest field is \"then\"");
    assertRefused("\"rules\"", "\"rule\"", "line 1, rule", "nearest field is \"rules\"");
    assertRefused("\"type\": \"last", "\"typ\": \"last", "line 8", "nearest field is \"type\"");
    assertRefused("[^cold]", "[^clod]", "line 11, rules[9].pattern", "character 9", "is \"cold\"");
    assertRefused("\"12\"]}}", "\"0\"]}}", "line 14, classes.cold[1]", "customer \"0\" is unknown");
    assertRefused(
        "{\"a\": [\"1\"], \"b\": [\"2\", \"10\"]}", "[\"Cold\"]", "classes[0]", "is \"cold\"");
  }

  @Test
  void aValueThatMakesNoRuleIsRefusedAtItsPlace() {
    assertRefused("\"formatVersion\": 1", "\"formatVersion\": 2, \"new\": 0", "version 2");
    assertRefused("\"formatVersion\": 1,", "", "formatVersion", "missing");
    assertRefused("\"count\": 5", "\"count\": 2.5", "rules[7].count", "whole number");
    assertRefused("\"count\": 5", "\"count\": -1", "rules[7].count", "negative");
    assertRefused(", \"count\": 5", "", "rules[7]", "\"count\" is missing");
    assertRefused("7.5", "31", "rules[10].length", "does not fit");
    assertRefused("\"period\": 75", "\"period\": 1e999", "rules[11].period");
    assertRefused("[\"4\", \"5\"]", "[\"4\", \"4\"]", "rules[1].stops[1]", "twice");
    assertRefused("[\"2\", \"10\"]", "[\"1\"]", "rules[8].classes", "both a and b");
    assertRefused("cold* ", "(cold* ", "lacks a closing )");
    assertRefused("cold* ", "cold** ", "character 6");
    assertRefused("cold* ", "cold{3,2} ", "smaller count first");
    assertRefused("cold* ", "(cold{999}){999} ", "over 2000 parts");
    assertRefused("cold* ", "(".repeat(5000), "nests");
  }

  @Test
  void aFileCutOffAnywhereIsRefused() {
    for (int end = 0; end < ALL.strip().length(); end++) {
      String text = ALL.substring(0, end);
      assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void customersThatAreCutOffLeaveTheRules() throws IOException {
    assertThat(PROBLEM.withRules(read(ALL)).withFirstCustomers(7).rules())
        .extracting(Rule::name)
        .containsExactly(
            "apart(3, 7)",
            "together(4, 5)",
            "first(1)",
            "maxStops(5)",
            "incompatible(a, b)",
            "pattern(cold* [^cold]*)",
            "break(7.5 within 10 to 40)",
            "workLimit(60 in any 75)");
  }

  @Test
  void aProblemRefusesAnUnknownStopAndAFormatRefusesRules() {
    assertThatThrownBy(() -> PROBLEM.withRules(List.of(Rule.first("112"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("first(112)", "nearest customer is \"11\"");
    Problem ruled = PROBLEM.withRules(List.of(Rule.maxStops(3)));
    assertThatThrownBy(() -> ProblemFiles.toText(ruled, ProblemFormat.SOLOMON, "ruled"))
        .hasMessageContaining("cannot hold rules");
  }
}
