package dev.colonnade.master.internal;

import dev.colonnade.master.internal.cuts.Cut;
import dev.colonnade.master.internal.cuts.Point;
import dev.colonnade.master.internal.lp.LpEngine;
import dev.colonnade.master.internal.lp.LpException;
import dev.colonnade.network.internal.Link;
import dev.colonnade.network.internal.Network;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Tally;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The restricted master LP. It holds a working set of columns that fits the engine, and a pool
 * beside it; {@link Artificials} keep it feasible.
 */
public final class Master implements AutoCloseable {
  /** Values below this are zero. */
  public static final double ZERO = 1e-6;

  /** The working set holds this many columns beyond one for each row; then a third leave. */
  private static final int SPARE_COLUMNS = 700;

  /** Rows leave this much of an engine's size limit to columns that are not basic. */
  private static final int HEADROOM = 250;

  /** Work for a pivot, as a fixed part and a part for each row. */
  private static final int PIVOT_WORK = 10_000;

  private static final int PIVOT_WORK_PER_ROW = 250;

  private final LpEngine lp;
  private final ColumnPool pool = new ColumnPool();
  private final List<Path> columns = new ArrayList<>();
  private final Set<Path> present = new HashSet<>();
  private final Artificials artificials;

  /** The LP's index of the first path. */
  private final int first;

  private Rows rows;
  private boolean phaseOne;
  private LpEngine.Method method = LpEngine.Method.PRIMAL;
  private double[] values = new double[0];
  private double[] duals = new double[0];
  private double objective;
  private long work;
  private long pivots;

  /** A master that owns the engine, with the first cost of each task's artificial column. */
  public Master(LpEngine lp, Network network, double[] taskPenalties) {
    this.lp = lp;
    rows = new Rows(network, List.of(), List.of());
    artificials = new Artificials(network, taskPenalties);
    first = artificials.count();
  }

  /** Whether an engine with this size limit can hold the network's master. */
  public static boolean fits(Network network, int sizeLimit) {
    return new Rows(network, List.of(), List.of()).count() + Artificials.count(network) + HEADROOM
        <= sizeLimit;
  }

  /** Replaces the whole LP. The network gives the fleet bounds and the links. */
  public void load(Network network, MasterState state) {
    lp.removeColumns(IntStream.range(0, lp.columnCount()).toArray());
    lp.removeRows(IntStream.range(0, lp.rowCount()).toArray());
    columns.clear();
    present.clear();
    pool.keep(path -> false);
    phaseOne = false;
    duals = new double[0];
    rows = new Rows(network, state.required(), state.cuts());
    lp.addRows(
        IntStream.range(0, rows.count())
            .mapToObj(
                row ->
                    new LpEngine.Row(rows.lower(row), rows.upper(row), new int[0], new double[0]))
            .toList());
    artificials.reset();
    lp.addColumns(artificials.columns(rows));
    add(state.columns());
    if (state.basicRows().length == rows.count()) {
      boolean[] basic = new boolean[lp.columnCount()];
      for (int j = 0; j < columns.size(); j++) {
        basic[first + j] = state.basic().contains(columns.get(j));
      }
      lp.setBasis(new LpEngine.Basis(basic, state.basicRows()));
      method = LpEngine.Method.DUAL;
    }
  }

  /** The state to load again later. */
  public MasterState state() {
    LpEngine.Basis basis = lp.basis();
    Set<Path> basic = new HashSet<>();
    for (int j = 0; j < columns.size(); j++) {
      if (basis.columns()[first + j]) {
        basic.add(columns.get(j));
      }
    }
    return new MasterState(
        rows.required, List.copyOf(rows.cuts), List.copyOf(columns), basic, basis.rows());
  }

  /** Adds the paths that are new, in order, as far as the engine has room; returns how many. */
  public int add(List<Path> paths) {
    if (present.containsAll(paths)) {
      return 0;
    }
    int wanted = Math.min(rows.count() + SPARE_COLUMNS, lp.sizeLimit() - first);
    if (columns.size() + paths.size() > wanted && duals.length == rows.count()) {
      evict(Math.min(2 * wanted / 3, wanted - paths.size()));
    }
    List<LpEngine.Column> added = new ArrayList<>();
    for (Path path : paths) {
      if (lp.columnCount() + added.size() == lp.sizeLimit()) {
        pool.add(path);
      } else if (present.add(path)) {
        columns.add(path);
        added.add(rows.column(path, phaseOne ? 0 : path.cost()));
      }
    }
    lp.addColumns(added);
    work += 20L * added.size() * rows.count();
    return added.size();
  }

  /** Moves the dearest columns that are not basic to the pool. */
  private void evict(int target) {
    Duals prices = prices(duals);
    boolean[] basic = lp.basis().columns();
    double[] cost = new double[columns.size()];
    Arrays.setAll(
        cost,
        j -> basic[first + j] ? Double.NEGATIVE_INFINITY : prices.reducedCost(columns.get(j)));
    double[] sorted = cost.clone();
    Arrays.sort(sorted);
    double threshold =
        Math.max(
            -Double.MAX_VALUE,
            sorted.length > target ? sorted[Math.max(0, target)] : Double.POSITIVE_INFINITY);
    // Dropping columns of zero reduced cost can make a degenerate master cycle.
    boolean tight = lp.sizeLimit() - lp.columnCount() < HEADROOM / 2 && threshold < ZERO;
    double cut = tight ? threshold : Math.max(threshold, ZERO);
    remove(j -> cost[j] >= cut).forEach(pool::add);
  }

  private List<Path> remove(IntPredicate test) {
    int[] gone = IntStream.range(0, columns.size()).filter(test).toArray();
    List<Path> removed = Arrays.stream(gone).mapToObj(columns::get).toList();
    removed.forEach(present::remove);
    columns.removeIf(path -> !present.contains(path));
    lp.removeColumns(Arrays.stream(gone).map(j -> j + first).toArray());
    return removed;
  }

  /** Drops for good the columns that fail the test. */
  public void keep(Predicate<Path> test) {
    pool.keep(test);
    int[] gone =
        IntStream.range(0, columns.size()).filter(j -> !test.test(columns.get(j))).toArray();
    remove(j -> Arrays.binarySearch(gone, j) >= 0);
  }

  /** Brings negative columns back from the pool; returns how many. */
  public int sift(int count) {
    work += 300L * pool.paths().size();
    return add(pool.take(prices(duals), count));
  }

  /** The working set. */
  public List<Path> columns() {
    return Collections.unmodifiableList(columns);
  }

  public List<Cut> cuts() {
    return Collections.unmodifiableList(rows.cuts);
  }

  /** How many more cuts the engine can take, with room left for branching rows; may be below 0. */
  public int roomForCuts() {
    return lp.sizeLimit() - first - HEADROOM - rows.count();
  }

  /** How many more required flows or links the engine can take. */
  public int roomForRequiredFlows() {
    return Math.max(0, lp.sizeLimit() - first - HEADROOM / 2 - rows.count());
  }

  /** Adds cuts, after dropping those whose index passes the test. */
  public void changeCuts(IntPredicate dropped, List<Cut> added) {
    int[] gone = IntStream.range(0, rows.cuts.size()).filter(dropped).toArray();
    lp.removeRows(Arrays.stream(gone).map(c -> c + rows.firstCut).toArray());
    for (int i = gone.length - 1; i >= 0; i--) {
      rows.cuts.remove(gone[i]);
    }
    rows.cuts.addAll(added);
    lp.addRows(
        added.stream()
            .map(cut -> row(cut.tally(), Double.NEGATIVE_INFINITY, cut.limit()))
            .toList());
    duals = new double[0];
    method = LpEngine.Method.DUAL;
  }

  /** By cut: whether its slack is basic, so that dropping it leaves the LP solved. */
  public boolean[] slackCuts() {
    return Arrays.copyOfRange(lp.basis().rows(), rows.firstCut, rows.count());
  }

  private LpEngine.Row row(Tally tally, double lower, double upper) {
    int[] indices = new int[columns.size()];
    double[] counts = new double[columns.size()];
    int size = 0;
    for (int j = 0; j < columns.size(); j++) {
      int count = tally.count(columns.get(j));
      if (count != 0) {
        indices[size] = first + j;
        counts[size++] = count;
      }
    }
    work += 20L * columns.size();
    return new LpEngine.Row(
        lower, upper, Arrays.copyOf(indices, size), Arrays.copyOf(counts, size));
  }

  /** Solves the LP; false if stopped. */
  public boolean solve(Stop stop) {
    LpEngine.Outcome outcome = run(method, Integer.MAX_VALUE, stop);
    method = LpEngine.Method.PRIMAL;
    if (outcome != LpEngine.Outcome.OPTIMAL) {
      if (stop.requested() || stop.secondsLeft() < 0.05) {
        return false;
      }
      throw new LpException("the master, which always has an optimum, ended as " + outcome);
    }
    objective = lp.objective();
    values = lp.values();
    duals = rows.clean(lp.duals());
    return true;
  }

  private LpEngine.Outcome run(LpEngine.Method how, int pivotLimit, Stop stop) {
    LpEngine.Outcome outcome = lp.solve(how, pivotLimit, stop);
    pivots += lp.pivots();
    work += (lp.pivots() + 10L) * (PIVOT_WORK + (long) PIVOT_WORK_PER_ROW * rows.count());
    return outcome;
  }

  /**
   * An estimate of the LP's value with other fleet bounds and only some columns; changes nothing.
   */
  public double probe(Network network, Predicate<Path> allowed, int pivotLimit, Stop stop) {
    LpEngine.Basis basis = lp.basis();
    int[] fixed =
        IntStream.range(0, columns.size())
            .filter(j -> !allowed.test(columns.get(j)))
            .map(j -> j + first)
            .toArray();
    lp.setFixed(fixed, true);
    setFleetRows(new Rows(network, List.of(), List.of()));
    run(LpEngine.Method.DUAL, pivotLimit, stop);
    double value = lp.objective();
    setFleetRows(rows);
    lp.setFixed(fixed, false);
    lp.setBasis(basis);
    return value;
  }

  /** An estimate of the LP's value with one more link; changes nothing. */
  public double probe(Link link, int pivotLimit, Stop stop) {
    LpEngine.Basis basis = lp.basis();
    double limit = (double) link.limit();
    LpEngine.Row paths = row(link.weights(), limit, limit);
    // The last artificial column eases the row, as it would in the child.
    int[] indices =
        IntStream.concat(IntStream.of(first - 1), Arrays.stream(paths.columns())).toArray();
    double[] counts =
        DoubleStream.concat(DoubleStream.of(link.atLeast() ? 1 : -1), Arrays.stream(paths.values()))
            .toArray();
    lp.addRows(
        List.of(
            link.atLeast()
                ? new LpEngine.Row(limit, Double.POSITIVE_INFINITY, indices, counts)
                : new LpEngine.Row(Double.NEGATIVE_INFINITY, limit, indices, counts)));
    run(LpEngine.Method.DUAL, pivotLimit, stop);
    double value = lp.objective();
    lp.removeRows(new int[] {rows.count()});
    lp.setBasis(basis);
    return value;
  }

  private void setFleetRows(Rows source) {
    for (int row = rows.tasks; row < rows.firstLink; row++) {
      lp.setRowBounds(row, source.lower(row), source.upper(row));
    }
  }

  /**
   * In phase one paths are free and artificials cost 1, so a positive bound proves infeasibility.
   */
  public void setPhaseOne(boolean on) {
    phaseOne = on;
    double[] costs = new double[lp.columnCount()];
    Arrays.setAll(
        costs,
        j -> j < first ? (on ? 1 : artificials.cost(j)) : on ? 0 : columns.get(j - first).cost());
    lp.setCosts(IntStream.range(0, costs.length).toArray(), costs);
  }

  /** Keeps the tasks' duals within a radius of a centre, at the price of artificial columns. */
  public void boxDuals(double[] centre, double radius) {
    artificials.box(rows, centre, radius);
    setPhaseOne(false);
  }

  /** Lifts the box, and multiplies the costs of the artificial columns. */
  public void freeDuals(double factor) {
    artificials.open(factor);
    setPhaseOne(false);
  }

  /** Whether the last solution needs an artificial column. */
  public boolean isArtificial() {
    return Arrays.stream(values, 0, first).anyMatch(value -> value > ZERO / 10);
  }

  public double objective() {
    return objective;
  }

  /** The last solution; only until the columns change. */
  public Point point() {
    int[] used =
        IntStream.range(0, columns.size()).filter(j -> values[first + j] > ZERO / 100).toArray();
    return new Point(
        Arrays.stream(used).mapToObj(columns::get).toList(),
        Arrays.stream(used).mapToDouble(j -> values[first + j]).toArray());
  }

  double[] duals() {
    return duals;
  }

  Rows rows() {
    return rows;
  }

  Duals prices(double[] rowDuals) {
    return rows.prices(rowDuals, phaseOne ? 0 : 1);
  }

  public long pivots() {
    return pivots;
  }

  /** The counted work so far, in about a nanosecond a unit. */
  public long work() {
    return work;
  }

  @Override
  public void close() {
    lp.close();
  }
}
