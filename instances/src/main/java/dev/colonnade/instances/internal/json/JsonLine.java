package dev.colonnade.instances.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.StringJoiner;

/** A JSON object on one line, so that a file shows a customer or a rule per line. */
public final class JsonLine {
  private final StringJoiner fields = new StringJoiner(", ", "{", "}");

  /** Adds a field whose value is JSON already. */
  public JsonLine put(String name, String json) {
    fields.add(quote(name) + ": " + json);
    return this;
  }

  public JsonLine putIf(boolean wanted, String name, String json) {
    return wanted ? put(name, json) : this;
  }

  /** Adds a number unless it is the one that a reader assumes. */
  public JsonLine putUnless(double assumed, String name, double value) {
    return value == assumed ? this : put(name, number(value));
  }

  public static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** Text that reads back as the same double, with null for infinity. */
  public static String number(double value) {
    if (Double.isInfinite(value)) {
      return "null";
    }
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }

  public static String texts(Iterable<String> texts) {
    StringJoiner list = new StringJoiner(", ", "[", "]");
    texts.forEach(text -> list.add(quote(text)));
    return list.toString();
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
