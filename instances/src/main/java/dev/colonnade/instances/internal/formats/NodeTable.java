package dev.colonnade.instances.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A section with one row for each node or vehicle, in any order. They are indexed from 0. */
final class NodeTable {
  /** What the rows stand for, and the keyword that counts them. */
  enum Kind {
    NODE("node", "DIMENSION"),
    VEHICLE("vehicle", "VEHICLES");

    private final String noun;
    private final String count;

    Kind(String noun, String count) {
      this.noun = noun;
      this.count = count;
    }
  }

  private final String key;
  private final List<String> columns = new ArrayList<>();
  private final Line[] rows;

  /**
   * Takes memory in line with the rows that are there, whatever size the header claims.
   *
   * @param first the number of the first node
   */
  NodeTable(Keywords file, String key, Kind kind, int first, int size, List<String> names) {
    this.key = key;
    columns.add(kind.noun);
    columns.addAll(names);
    Map<Integer, Line> byNode = new HashMap<>();
    for (Line row : file.rows(key)) {
      int node = index(row, key, kind, row.fields(key, columns).get(0), first, size);
      Line earlier = byNode.put(node, row);
      if (earlier != null) {
        throw row.error(
            key,
            "the id " + (node + first) + " is used twice, here and on line " + earlier.number(),
            "give each " + kind.noun + " one row");
      }
    }
    if (byNode.size() < size) {
      int missing = 0;
      while (byNode.containsKey(missing)) {
        missing++;
      }
      throw file.error(
          key,
          kind.count
              + " is "
              + size
              + ", but there is no row for "
              + kind.noun
              + " "
              + (missing + first),
          "add the missing rows, or correct " + kind.count);
    }
    rows = new Line[size];
    for (int node = 0; node < size; node++) {
      rows[node] = byNode.get(node);
    }
  }

  /** The index of the node that a field names. */
  static int index(Line row, String key, Kind kind, String token, int first, int size) {
    int number = row.whole(key, token);
    if (number < first || number - first >= size) {
      throw row.error(
          key,
          "there is no " + kind.noun + " " + number,
          "number the "
              + kind.noun
              + "s from "
              + first
              + " to "
              + (size - 1 + first)
              + ", or correct "
              + kind.count);
    }
    return number - first;
  }

  Line row(int node) {
    return rows[node];
  }

  /** The node's number as the file spells it. */
  String id(int node) {
    return field(node, 0);
  }

  /** Column 1 is the first after the node's number. */
  double value(int node, int column) {
    return rows[node].decimal(columns.get(column), field(node, column));
  }

  double limit(int node, int column) {
    return rows[node].decimalOrInfinity(columns.get(column), field(node, column));
  }

  private String field(int node, int column) {
    return rows[node].fields(key, columns).get(column);
  }
}
