package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Decimals;
import java.util.List;

/** A line of numbers under known column names, in a file that is nothing but such lines. */
final class Row {
  private final Line line;
  private final List<String> columns;
  private final List<String> fields;

  Row(Line line, String kind, List<String> columns) {
    this.line = line;
    this.columns = columns;
    fields = line.fields(kind, columns);
    for (String column : columns) {
      number(column);
    }
  }

  /** The row at an index among the lines that are not blank, which the file must reach. */
  static Row at(Source source, int index, String kind, List<String> columns) {
    return new Row(line(source, index, kind), kind, columns);
  }

  static Line line(Source source, int index, String kind) {
    if (index >= source.lines().size()) {
      throw source.cutOff(kind, "where another " + kind + " row is due");
    }
    return source.lines().get(index);
  }

  /** Whether the file begins with two lines of so many fields, each led by a digit. */
  static boolean begins(Source source, int first, int second) {
    List<Line> lines = source.lines();
    return lines.size() > 1 && hasShape(lines.get(0), first) && hasShape(lines.get(1), second);
  }

  private static boolean hasShape(Line line, int fields) {
    return Character.isDigit(line.text().charAt(0)) && line.fields().size() == fields;
  }

  /** Refuses anything from an index on. */
  static void requireEnd(Source source, int index) {
    if (index < source.lines().size()) {
      throw source
          .lines()
          .get(index)
          .error("", "the file has more rows than it announces", "correct the count, or the rows");
    }
  }

  double number(String column) {
    return line.decimal(column, fields.get(columns.indexOf(column)));
  }

  /** A whole number that is not negative. */
  int count(String column) {
    int value = line.whole(column, fields.get(columns.indexOf(column)));
    if (value < 0) {
      throw error(column, value + " is negative", "give 0 or more");
    }
    return value;
  }

  /** The id, which in these formats counts the rows. */
  String id(int expected) {
    if (count("id") != expected) {
      throw error(
          "id",
          "found the id " + count("id") + " where " + expected + " is due",
          "number the rows in order, and check that none is missing");
    }
    return Integer.toString(expected);
  }

  /** Refuses a value in columns that mean nothing for a depot. */
  void requireDepot(String... unused) {
    for (String column : unused) {
      if (number(column) != 0) {
        throw error(column, "this row is a depot, yet has a " + column, "give 0");
      }
    }
  }

  void blame(Runnable step) {
    line.blame(step);
  }

  InputException error(String column, String fault, String cure) {
    return line.error(column, fault, cure);
  }

  /** Writes a row. */
  static void append(StringBuilder text, double... values) {
    for (int i = 0; i < values.length; i++) {
      text.append(Decimals.exact(values[i])).append(i + 1 < values.length ? ' ' : '\n');
    }
  }
}
