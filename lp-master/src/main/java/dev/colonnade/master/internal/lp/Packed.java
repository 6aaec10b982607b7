package dev.colonnade.master.internal.lp;

import dev.colonnade.master.internal.lp.LpEngine.Column;
import dev.colonnade.master.internal.lp.LpEngine.Row;
import java.util.List;

/**
 * Sparse vectors end to end, as all the native libraries take them: vector k lies from {@code
 * starts[k]} to {@code starts[k + 1]}. Packing checks the entries, since native code would answer a
 * bad index by corrupting memory.
 */
record Packed(int[] starts, int[] indices, double[] values) {
  static Packed ofColumns(List<Column> columns, int rowCount) {
    int size = 0;
    for (Column column : columns) {
      size += column.rows().length;
    }
    Packed packed = new Packed(new int[columns.size() + 1], new int[size], new double[size]);
    int next = 0;
    for (Column column : columns) {
      packed.put(next++, column.rows(), column.values(), rowCount);
    }
    return packed;
  }

  static Packed ofRows(List<Row> rows, int columnCount) {
    int size = 0;
    for (Row row : rows) {
      size += row.columns().length;
    }
    Packed packed = new Packed(new int[rows.size() + 1], new int[size], new double[size]);
    int next = 0;
    for (Row row : rows) {
      packed.put(next++, row.columns(), row.values(), columnCount);
    }
    return packed;
  }

  static void requireIncreasing(int[] indices, int count) {
    int previous = -1;
    for (int index : indices) {
      if (index <= previous || index >= count) {
        throw new IllegalArgumentException(
            "index " + index + " is out of order, or not one of the " + count + " that exist");
      }
      previous = index;
    }
  }

  static double requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a cost or coefficient is " + value);
    }
    return value;
  }

  int count() {
    return starts.length - 1;
  }

  int size() {
    return starts[count()];
  }

  private void put(int vector, int[] at, double[] entries, int dimension) {
    requireIncreasing(at, dimension);
    if (at.length != entries.length) {
      throw new IllegalArgumentException(at.length + " indices for " + entries.length + " values");
    }
    int end = starts[vector];
    for (int k = 0; k < at.length; k++) {
      if (requireFinite(entries[k]) != 0) {
        indices[end] = at[k];
        values[end++] = entries[k];
      }
    }
    starts[vector + 1] = end;
  }
}
