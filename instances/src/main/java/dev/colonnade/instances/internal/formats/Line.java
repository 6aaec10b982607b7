package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import java.util.ArrayList;
import java.util.List;

/**
 * A line that is not blank, which reads its own numbers so that a fault names its place.
 *
 * @param number counts from 1
 * @param text trimmed, with a plain space for every kind of blank
 */
public record Line(String file, int number, String text) {
  private static final int LONGEST_QUOTE = 40;

  /** The same place with a part of the text. */
  public Line from(int index) {
    return new Line(file, number, text.substring(index).trim());
  }

  /** The fields between blanks. */
  public List<String> fields() {
    List<String> fields = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf(' ', start);
      end = end < 0 ? text.length() : end;
      if (end > start) {
        fields.add(text.substring(start, end));
      }
      start = end + 1;
    }
    return fields;
  }

  /** The fields, which must be as many as there are names. */
  public List<String> fields(String field, List<String> names) {
    List<String> fields = fields();
    if (fields.size() != names.size()) {
      throw error(
          field,
          "expected " + names.size() + " fields and found " + fields.size() + " in " + quote(text),
          "give "
              + String.join(", ", names)
              + (names.size() > 1 ? ", separated by blanks" : "")
              + (fields.size() < names.size() ? ", and check that the file is not cut off" : ""));
    }
    return fields;
  }

  /** The letters and underscores with which the line begins. */
  public String word() {
    int end = 0;
    while (end < text.length()
        && (Character.isLetter(text.charAt(end)) || text.charAt(end) == '_')) {
      end++;
    }
    return text.substring(0, end);
  }

  /** What follows the first word, and the colon after it if there is one. */
  public Line value() {
    Line rest = from(word().length());
    return rest.text.startsWith(":") ? rest.from(1) : rest;
  }

  /** A finite decimal number. Java's own parser would also take "NaN", "1d" and "0x1p3". */
  public double decimal(String field, String token) {
    boolean plain = true;
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      plain &= (c >= '0' && c <= '9') || "+-.eE".indexOf(c) >= 0;
    }
    double value;
    try {
      value = plain ? Double.parseDouble(token) : Double.NaN;
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw error(
          field,
          quote(token) + (Double.isNaN(value) ? " is not a number" : " is too large"),
          token.contains(",")
              ? "write decimals with a point, and no separator for thousands"
              : "write a number such as 12 or 12.5");
    }
    return value;
  }

  /** A decimal number, or "inf" for no limit or no road. */
  double decimalOrInfinity(String field, String token) {
    boolean infinite = token.equalsIgnoreCase("inf") || token.equalsIgnoreCase("infinity");
    return infinite ? Double.POSITIVE_INFINITY : decimal(field, token);
  }

  /** A whole number of either sign that fits an int. */
  public int whole(String field, String token) {
    double value = decimal(field, token);
    if (value != (int) value) {
      throw error(
          field,
          quote(token) + (value == Math.rint(value) ? " is too large" : " is not a whole number"),
          "write a whole number of up to nine digits");
    }
    return (int) value;
  }

  /** Runs a step of a builder, and puts a fault that has no place yet at this line. */
  void blame(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      throw e.file().isPresent() ? e : e.at(file, number);
    }
  }

  public InputException error(String field, String fault, String cure) {
    return new InputException(field, fault, cure).at(file, number);
  }

  /** Input as a message shows it: in quotes, short, and with nothing that steers a terminal. */
  public static String quote(String input) {
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < input.length() && shown.length() <= LONGEST_QUOTE; i++) {
      char c = input.charAt(i);
      if (c != ' ' || i == 0 || input.charAt(i - 1) != ' ') {
        shown.append(Character.isISOControl(c) ? '?' : c);
      }
    }
    return shown.append(shown.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
  }
}
