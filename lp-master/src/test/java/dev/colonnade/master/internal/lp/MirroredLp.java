package dev.colonnade.master.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.master.internal.lp.LpEngine.Basis;
import dev.colonnade.master.internal.lp.LpEngine.Column;
import dev.colonnade.master.internal.lp.LpEngine.Method;
import dev.colonnade.master.internal.lp.LpEngine.Outcome;
import dev.colonnade.master.internal.lp.LpEngine.Row;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** An engine beside a dense copy of its LP, which changes at random and certifies the answers. */
final class MirroredLp implements AutoCloseable {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double SLACK = 1e-5;

  private static final class Variable {
    final List<Double> entries = new ArrayList<>();
    double cost;
    boolean fixed;
  }

  final LpEngine engine;
  private final LpEngines engines;
  private final Random random;
  private final List<Variable> columns = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();

  MirroredLp(LpEngines engines, long seed) {
    this.engines = engines;
    engine = engines.open();
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Makes one change of any kind. */
  void change() {
    switch (random.nextInt(10)) {
      case 0, 1, 2 -> addColumns(random.nextInt(12));
      case 3 -> addRows(random.nextInt(5));
      case 4 -> removeRows(some(rows.size()));
      case 5 -> removeColumns(some(columns.size()));
      case 6 -> changeCosts(some(columns.size()));
      case 7 -> setFixed(some(columns.size()), random.nextBoolean());
      case 8 -> Arrays.stream(some(rows.size())).forEach(this::changeBounds);
      default -> engine.setBasis(new Basis(flags(columns.size()), flags(rows.size())));
    }
  }

  /** Solves by either method, at times after a run that was cut short, and proves the answer. */
  Outcome solveAndCertify() {
    if (random.nextInt(5) == 0) {
      engine.solve(Method.values()[random.nextInt(2)], random.nextInt(3), Stop.NEVER);
    }
    Outcome outcome =
        engine.solve(Method.values()[random.nextInt(2)], Integer.MAX_VALUE, Stop.NEVER);
    assertThat(engine.rowCount()).isEqualTo(rows.size());
    assertThat(engine.columnCount()).isEqualTo(columns.size());
    if (outcome == Outcome.OPTIMAL) {
      certifyOptimum();
    } else {
      assertThat(outcome).isEqualTo(Outcome.INFEASIBLE);
      certifyInfeasibility();
    }
    return outcome;
  }

  private void addColumns(int count) {
    List<Variable> added = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Variable column = new Variable();
      column.cost = cost();
      rows.forEach(row -> column.entries.add(entry()));
      added.add(column);
    }
    add(added);
  }

  private void add(List<Variable> added) {
    List<Column> sparse = new ArrayList<>();
    for (Variable column : added) {
      int[] at = IntStream.range(0, rows.size()).filter(i -> column.entries.get(i) != 0).toArray();
      sparse.add(
          new Column(
              column.cost, at, Arrays.stream(at).mapToDouble(column.entries::get).toArray()));
    }
    columns.addAll(added);
    engine.addColumns(sparse);
  }

  private void addRows(int count) {
    List<Row> added = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int row = rows.size();
      double[] bounds = bounds();
      rows.add(bounds);
      columns.forEach(column -> column.entries.add(entry()));
      int[] at = IntStream.range(0, columns.size()).filter(j -> entry(row, j) != 0).toArray();
      added.add(
          new Row(
              bounds[0],
              bounds[1],
              at,
              Arrays.stream(at).mapToDouble(j -> entry(row, j)).toArray()));
    }
    engine.addRows(added);
  }

  private void removeRows(int[] removed) {
    for (int k = removed.length - 1; k >= 0; k--) {
      int row = removed[k];
      rows.remove(row);
      columns.forEach(column -> column.entries.remove(row));
    }
    engine.removeRows(removed);
  }

  private void removeColumns(int[] removed) {
    for (int k = removed.length - 1; k >= 0; k--) {
      columns.remove(removed[k]);
    }
    engine.removeColumns(removed);
  }

  private void changeCosts(int[] changed) {
    Arrays.stream(changed).forEach(j -> columns.get(j).cost = cost());
    engine.setCosts(
        changed, Arrays.stream(changed).mapToDouble(j -> columns.get(j).cost).toArray());
  }

  private void setFixed(int[] changed, boolean fixed) {
    Arrays.stream(changed).forEach(j -> columns.get(j).fixed = fixed);
    engine.setFixed(changed, fixed);
  }

  private void changeBounds(int row) {
    rows.set(row, bounds());
    engine.setRowBounds(row, rows.get(row)[0], rows.get(row)[1]);
  }

  /** Primal and dual feasibility, complementary slackness, and a basis that fits the point. */
  private void certifyOptimum() {
    double[] values = engine.values();
    double[] duals = engine.duals();
    Basis basis = engine.basis();
    double[] activities = new double[rows.size()];
    double cost = 0;
    int basics = 0;
    for (int j = 0; j < columns.size(); j++) {
      Variable column = columns.get(j);
      double reducedCost = column.cost;
      for (int i = 0; i < rows.size(); i++) {
        activities[i] += entry(i, j) * values[j];
        reducedCost -= entry(i, j) * duals[i];
      }
      cost += column.cost * values[j];
      basics += basis.columns()[j] ? 1 : 0;
      certify(values[j], 0, column.fixed ? 0 : INFINITY, reducedCost);
      assertThat(basis.columns()[j] || Math.abs(values[j]) < SLACK).as("nonbasic at zero").isTrue();
    }
    for (int i = 0; i < rows.size(); i++) {
      basics += basis.rows()[i] ? 1 : 0;
      certify(activities[i], rows.get(i)[0], rows.get(i)[1], duals[i]);
    }
    assertThat(basics).as("basic variables").isEqualTo(rows.size());
    assertThat(engine.objective()).isCloseTo(cost, within(SLACK * (1 + cost)));
  }

  private static void certify(double value, double lower, double upper, double price) {
    boolean feasible = value >= lower - SLACK && value <= upper + SLACK;
    boolean complementary =
        (price < SLACK || value < lower + SLACK) && (price > -SLACK || value > upper - SLACK);
    if (!feasible || !complementary) {
      throw new AssertionError(value + " in [" + lower + ", " + upper + "] at price " + price);
    }
  }

  /** The least total violation of the rows, itself a certified optimum, is positive. */
  private void certifyInfeasibility() {
    try (MirroredLp elastic = new MirroredLp(engines, 0)) {
      elastic.rows.addAll(rows);
      elastic.engine.addRows(
          rows.stream().map(r -> new Row(r[0], r[1], new int[0], new double[0])).toList());
      List<Variable> added = new ArrayList<>();
      for (Variable column : columns) {
        if (!column.fixed) {
          added.add(new Variable());
          added.get(added.size() - 1).entries.addAll(column.entries);
        }
      }
      for (int k = 0; k < 2 * rows.size(); k++) {
        Variable violation = new Variable();
        violation.cost = 1;
        rows.forEach(row -> violation.entries.add(0.0));
        violation.entries.set(k / 2, k % 2 == 0 ? 1.0 : -1.0);
        added.add(violation);
      }
      elastic.add(added);
      assertThat(elastic.engine.solve(Method.DUAL, Integer.MAX_VALUE, Stop.NEVER))
          .isEqualTo(Outcome.OPTIMAL);
      elastic.certifyOptimum();
      assertThat(elastic.engine.objective()).isGreaterThan(SLACK);
    }
  }

  private double entry(int row, int column) {
    return columns.get(column).entries.get(row);
  }

  private double entry() {
    return random.nextInt(3) > 0 ? 0 : new double[] {1, 1, 1, 1, 2, -1}[random.nextInt(6)];
  }

  /** Never negative, so that the LP is bounded; with ties, and as dear as artificial columns. */
  private double cost() {
    return random.nextInt(15) == 0 ? 1e6 : random.nextInt(12) * 0.7;
  }

  private double[] bounds() {
    double side = random.nextInt(3);
    return switch (random.nextInt(9)) {
      case 0, 1, 2 -> new double[] {side, INFINITY};
      case 3, 4 -> new double[] {-INFINITY, side};
      default -> new double[] {side, side};
    };
  }

  private int[] some(int count) {
    double share = random.nextInt(25) == 0 ? 1 : 0.15;
    return IntStream.range(0, count).filter(k -> random.nextDouble() < share).toArray();
  }

  private boolean[] flags(int count) {
    boolean[] flags = new boolean[count];
    double share = random.nextDouble();
    for (int k = 0; k < count; k++) {
      flags[k] = random.nextDouble() < share;
    }
    return flags;
  }

  @Override
  public void close() {
    engine.close();
  }
}
