package dev.colonnade.master.internal.lp;

import dev.colonnade.master.internal.lp.LpEngine.Column;
import dev.colonnade.master.internal.lp.LpEngine.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random set partitioning problems. */
final class Partitioning {
  private Partitioning() {}

  /** An engine with a dear column for each row alone, and then random columns. */
  static LpEngine open(LpEngines engines, int rows, int columns, long seed) {
    LpEngine engine = engines.open();
    engine.addRows(Collections.nCopies(rows, new Row(1, 1, new int[0], new double[0])));
    engine.addColumns(IntStream.range(0, rows).mapToObj(i -> column(1000, i)).toList());
    engine.addColumns(columns(rows, columns, 8, new Random(seed)));
    return engine;
  }

  static List<Column> columns(int rows, int count, int longest, Random random) {
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      int[] covered =
          random.ints(1 + random.nextInt(longest), 0, rows).distinct().sorted().toArray();
      columns.add(column(20 + 5 * covered.length + random.nextInt(200) / 10.0, covered));
    }
    return columns;
  }

  static Column column(double cost, int... rows) {
    return new Column(cost, rows, filled(rows.length, 1));
  }

  static double[] filled(int count, double value) {
    double[] values = new double[count];
    Arrays.fill(values, value);
    return values;
  }
}
