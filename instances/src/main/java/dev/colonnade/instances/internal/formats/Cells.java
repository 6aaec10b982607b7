package dev.colonnade.instances.internal.formats;

import java.util.List;

/** The numbers of a file one after another, however they are spread over its lines. */
final class Cells {
  private final Source source;
  private int index;
  private List<String> fields;
  private int column;

  Cells(Source source) {
    this.source = source;
    fields = source.lines().get(0).fields();
  }

  /** The line of the number that was read last. */
  Line line() {
    return source.lines().get(index);
  }

  boolean hasNext() {
    return column < fields.size() || index + 1 < source.lines().size();
  }

  /** A number, or "inf". */
  double decimal(String field) {
    String token = next(field);
    return line().decimalOrInfinity(field, token);
  }

  int whole(String field) {
    String token = next(field);
    return line().whole(field, token);
  }

  /** A number of things that the file goes on to list, so that it cannot be very large. */
  int count(String field, int least) {
    int count = whole(field);
    if (count < least) {
      throw line().error(field, count + " is too few", "give " + least + " or more");
    }
    if (count > source.text().length()) {
      throw source.cutOff(field, "long before its " + count + " " + field);
    }
    return count;
  }

  /** Refuses a row that ends inside a line, the sign of a number too many or too few. */
  void endRow(String field, int length) {
    if (column < fields.size()) {
      throw line()
          .error(
              field,
              "a row of " + length + " numbers ends before the line does",
              "check the length of this row and of the one before");
    }
  }

  void requireEnd() {
    Row.requireEnd(source, index + 1);
  }

  private String next(String field) {
    if (!hasNext()) {
      throw source.cutOff(field, "where another number is due");
    }
    if (column == fields.size()) {
      fields = source.lines().get(++index).fields();
      column = 0;
    }
    return fields.get(column++);
  }
}
