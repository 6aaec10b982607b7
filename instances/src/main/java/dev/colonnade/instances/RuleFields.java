package dev.colonnade.instances;

import static dev.colonnade.instances.internal.Decimals.brief;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the fields of a rule must keep, whatever the problem. */
final class RuleFields {
  /** A rule's name lists no more ids than this. */
  private static final int LISTED = 8;

  private RuleFields() {}

  static void name(String name) {
    if (name.isBlank()) {
      throw new InputException("name", "a rule has an empty name", "give it one for messages");
    }
  }

  static List<String> stops(String type, List<String> stops) {
    List<String> copy = List.copyOf(stops);
    Set<String> seen = new HashSet<>();
    for (String stop : copy) {
      if (!seen.add(stop)) {
        throw new InputException(
            "stops", "the rule " + type + " names the stop " + stop + " twice", "name it once");
      }
    }
    return copy;
  }

  static List<String> sequence(List<String> stops) {
    if (stops.size() < 2) {
      throw new InputException(
          "stops", "the rule notInSequence has no sequence", "name two stops or more");
    }
    return stops("notInSequence", stops);
  }

  static Map<String, List<String>> classes(String type, Map<String, List<String>> classes) {
    Map<String, List<String>> sorted = new TreeMap<>(classes);
    sorted.replaceAll((name, stops) -> stops(type, stops));
    return Collections.unmodifiableMap(sorted);
  }

  static Map<String, List<String>> disjointClasses(Map<String, List<String>> classes) {
    if (classes.size() < 2) {
      throw new InputException(
          "classes", "the rule incompatible has nothing to keep apart", "name two classes or more");
    }
    Map<String, List<String>> sorted = classes("incompatible", classes);
    Map<String, String> classOf = new HashMap<>();
    for (Map.Entry<String, List<String>> entry : sorted.entrySet()) {
      for (String stop : entry.getValue()) {
        String other = classOf.put(stop, entry.getKey());
        if (other != null) {
          throw new InputException(
              "classes",
              "the stop " + stop + " is in both " + other + " and " + entry.getKey(),
              "put it in one of two classes that cannot share a vehicle");
        }
      }
    }
    return sorted;
  }

  static void breakWindow(double length, double from, double until) {
    positive("break", "length", length);
    Fields.amount("the rule break", "from", from);
    Fields.amount("the rule break", "until", until);
    if (from + length - until > Checker.tolerance(until)) {
      throw new InputException(
          "length",
          "a break of " + brief(length) + " does not fit " + brief(from) + " to " + brief(until),
          "give a window that holds the whole break");
    }
  }

  static void workInPeriod(double work, double period) {
    positive("workLimit", "work", work);
    positive("workLimit", "period", period);
    if (work > period) {
      throw new InputException(
          "work",
          "a period of " + brief(period) + " cannot hold " + brief(work) + " of work",
          "give the work first, then the longer period");
    }
  }

  private static void positive(String type, String field, double value) {
    if (Fields.amount("the rule " + type, field, value) == 0) {
      throw new InputException(
          field, "the rule " + type + " has " + field + " 0", "give a positive number");
    }
  }

  /** As in "(3, 7, 9)". */
  static String summary(List<String> ids) {
    return ids.size() <= LISTED
        ? "(" + String.join(", ", ids) + ")"
        : "("
            + String.join(", ", ids.subList(0, LISTED - 1))
            + " and "
            + (ids.size() - LISTED + 1)
            + " more)";
  }
}
