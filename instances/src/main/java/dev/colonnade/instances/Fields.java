package dev.colonnade.instances;

import dev.colonnade.instances.internal.Decimals;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** The ranges that the fields of a problem must keep. */
final class Fields {
  /** Holds epoch milliseconds, and keeps the checker's tolerance well below one unit. */
  static final double LARGEST = 1e13;

  private Fields() {}

  static String id(String kind, String id) {
    if (id.isBlank()) {
      throw new InputException("id", "a " + kind + " has an empty id", "give it a name or number");
    }
    return id;
  }

  /** A number of either sign. */
  static double number(String owner, String field, double value) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw new InputException(
          field,
          owner + " has " + field + " " + Decimals.brief(value),
          "give a number no larger than 1e13, in a larger unit if need be");
    }
    return value + 0.0; // Turns -0.0 into 0.0.
  }

  /** A number that is not negative. */
  static double amount(String owner, String field, double value) {
    if (value < 0) {
      throw new InputException(
          field,
          owner + " has a negative " + field + " (" + Decimals.brief(value) + ")",
          "give 0 or more");
    }
    return number(owner, field, value);
  }

  static double[] amounts(String owner, String field, double[] values) {
    double[] checked = new double[values.length];
    for (int i = 0; i < checked.length; i++) {
      checked[i] = amount(owner, field, values[i]);
    }
    return checked;
  }

  static boolean anyPositive(double[] values) {
    for (double value : values) {
      if (value > 0) {
        return true;
      }
    }
    return false;
  }

  static Window window(String owner, String field, double from, double to) {
    Window window = new Window(amount(owner, "ready time", from), limit(owner, "due time", to));
    if (from > to) {
      throw new InputException(
          field,
          owner
              + " has a "
              + field
              + " that closes at "
              + Decimals.exact(to)
              + ", before it opens at "
              + Decimals.exact(from),
          "give the earlier time first");
    }
    return window;
  }

  static Set<String> skills(String[] names) {
    Set<String> skills = new LinkedHashSet<>();
    for (String name : names) {
      skills.add(id("skill", name));
    }
    return Collections.unmodifiableSet(skills);
  }

  /** An amount, or infinity for no limit. */
  static double limit(String owner, String field, double value) {
    return value == Double.POSITIVE_INFINITY ? value : amount(owner, field, value);
  }
}
