package dev.colonnade.instances;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A checked copy of a square matrix whose rows and columns are named by ids. */
final class Matrix {
  private final String field;
  private final String label;
  private final List<String> ids;
  private final double[][] entries;

  Matrix(String field, String label, List<String> ids, double[][] values) {
    this.field = field;
    this.label = label;
    this.ids = List.copyOf(ids);
    entries = new double[ids.size()][];
    requireOnePerId(values.length, "rows");
    for (int from = 0; from < entries.length; from++) {
      requireOnePerId(values[from].length, "entries in the row of " + ids.get(from));
      double[] row = values[from].clone();
      row[from] = 0;
      for (int to = 0; to < row.length; to++) {
        if (!(row[to] > 0 && row[to] <= Fields.LARGEST) && row[to] != Problem.NO_ROAD) {
          row[to] =
              row[to] == 0
                  ? 0
                  : Fields.amount(
                      "the road from " + ids.get(from) + " to " + ids.get(to), field, row[to]);
        }
      }
      entries[from] = row;
    }
  }

  List<String> ids() {
    return ids;
  }

  double entry(int from, int to) {
    return entries[from][to];
  }

  private void requireOnePerId(int found, String what) {
    if (found != ids.size()) {
      throw new InputException(
          field,
          label + " has " + found + " " + what + " for " + ids.size() + " ids",
          "give a square matrix with a row and a column for each id");
    }
  }

  /** The entries in the order of the places, which the caller must not change. */
  double[][] orderedAs(List<Place> places) {
    Map<String, Integer> rows = new HashMap<>();
    for (String id : ids) {
      if (rows.put(id, rows.size()) != null) {
        throw new InputException(field, label + " names " + id + " twice", "name each id once");
      }
    }
    int[] order = new int[places.size()];
    boolean inOrder = true;
    for (int i = 0; i < order.length; i++) {
      Integer row = rows.get(places.get(i).id());
      if (row == null) {
        throw new InputException(
            field, label + " has no row for " + places.get(i), "add its row and column");
      }
      order[i] = row;
      inOrder &= row == i;
    }
    if (inOrder) {
      return entries;
    }
    double[][] ordered = new double[order.length][order.length];
    for (int from = 0; from < order.length; from++) {
      for (int to = 0; to < order.length; to++) {
        ordered[from][to] = entries[order[from]][order[to]];
      }
    }
    return ordered;
  }
}
