package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.TaskSet;
import java.util.stream.IntStream;

/**
 * Solves the travelling salesman problem with time windows. Each round reduces the graph, raises
 * the {@link TourBounds}, fixes arcs and runs the {@link TourProgramme}, all with several times the
 * effort of the last, until a pass has room for every label that could lead to a better tour.
 *
 * <p>In the graph, vertex v performs task v - 1, only the main resource binds, arcs have no windows
 * of their own, and costs are whole numbers, not negative. No tour's cost or level exceeds 2^53.
 */
public final class BestTour {
  /** The value of no tour; as a bound, the proof that there is none. */
  public static final long NONE = Long.MAX_VALUE;

  /** Hears of every step forward. Once the bound meets the tour's value, that tour is optimal. */
  public interface Listener {
    /** A better tour, as its vertices from source to sink. */
    void tour(int[] vertices, long value);

    /** A higher value that no tour beats. */
    void bound(long value);
  }

  /**
   * How hard the first round tries, and what no round may exceed.
   *
   * @param work for the bounds, and a tenth of it for the search for any tour; with none, no tour
   *     is sought before the first round
   * @param memory in bytes
   */
  public record Effort(int width, int labelsPerCell, long work, long memory, long rounds) {
    /** Enough for a tight problem to need one round. */
    public static Effort usual(long memory, long rounds) {
      return new Effort(2000, 64, 30_000_000, memory, rounds);
    }
  }

  private static final int WIDTH_GROWTH = 4;
  private static final int WORK_GROWTH = 2;
  private static final int CELL_GROWTH = 2;
  private static final int FIRST_NG_SIZE = 2;
  private static final int NG_GROWTH = 2;

  /** A sweep is quadratic in the size of a cell. */
  private static final int LARGEST_CELL = 4096;

  private static final long MOST_WORK = 100_000_000_000L;

  private final Graph graph;
  private final boolean byFinish;
  private final Stop stop;
  private final TourRecord best;
  private long rounds;
  private long labels;
  private long work;

  /**
   * Prepares a search.
   *
   * @param byFinish whether a tour's value is its level at the sink, and not its cost
   */
  public BestTour(Graph graph, boolean byFinish, Listener listener, Stop stop) {
    this.graph = graph;
    this.byFinish = byFinish;
    this.stop = stop;
    best = new TourRecord(graph, byFinish, listener);
  }

  /** Starts from a tour, given as its vertices from source to sink, if it is feasible. */
  public void offer(int[] vertices) {
    best.offer(vertices);
  }

  /** Searches until there is a proof, a stop is requested, or the effort can grow no more. */
  public void search(Effort effort) {
    if (effort.work() > 0) {
      best.offer(TourInsertion.of(graph));
    }
    TourSpace space = new TourSpace(graph, byFinish, stop);
    if (!space.mayHaveTour() || (best.value() == NONE && !findAny(space, effort.work() / 10))) {
      best.raiseBound(Double.POSITIVE_INFINITY);
      return;
    }
    Neighbours neighbours = new Neighbours(graph.vertexCount());
    Clusters clusters = new Clusters(space);
    RewardAscent ascent = new RewardAscent(space, neighbours, clusters, effort.memory() / 8);
    TourBounds bounds = new TourBounds(space, neighbours, clusters);
    int tasks = graph.sink() - 1;
    int widest = TourProgramme.widest(tasks, effort.memory() / 8 * 5);
    int width = Math.min(effort.width(), widest);
    long cell = effort.labelsPerCell();
    long maxWork = effort.work();
    while (rounds < effort.rounds() && !stop.requested()) {
      long fitting = effort.memory() / 8 / Walks.LABEL_BYTES / space.cells();
      long largest = Math.max(1, Math.min(LARGEST_CELL, fitting));
      int ngSize = (int) Math.min(Neighbours.MOST, FIRST_NG_SIZE + NG_GROWTH * rounds++);
      ascent.ascend(best, ngSize, maxWork, stop);
      int labelsPerCell = (int) Math.min(cell, largest);
      if (bounds.prepare(ascent.rewards(), best, labelsPerCell, stop) && !best.isSettled()) {
        pass(space, bounds, labelsPerCell, width);
      }
      work = ascent.work() + bounds.work();
      if (best.isSettled() || width == widest) {
        return;
      }
      width = (int) Math.min(widest, (long) width * WIDTH_GROWTH);
      cell = Math.min(LARGEST_CELL, cell * CELL_GROWTH);
      maxWork = Math.min(MOST_WORK, maxWork * WORK_GROWTH);
    }
  }

  private void pass(TourSpace space, TourBounds bounds, int cell, int width) {
    TourProgramme programme = new TourProgramme(space, bounds, best, width);
    programme.run(stop);
    labels += programme.labels();
    if (best.isSettled() || stop.requested()) {
      return;
    }
    bounds.fixArcs(best, cell, stop);
    space.reduce(byFinish && best.value() != NONE ? best.value() - 1 : Graph.MAX_LEVEL, stop);
    if (!space.mayHaveTour()) {
      best.raiseBound(Double.POSITIVE_INFINITY);
    } else if (byFinish) {
      best.raiseBound((double) space.graph().lower(Graph.MAIN, graph.sink()));
    }
  }

  /** Asks the search that the 2-path cuts use; false if it proves that there is no tour. */
  private boolean findAny(TourSpace space, long maxWork) {
    TaskSet tasks = TaskSet.of(IntStream.range(0, graph.sink() - 1).toArray());
    TourSearch search = new TourSearch(space.graph(), tasks, space.tests(), maxWork, stop);
    SingleTour.Verdict verdict = search.run();
    if (verdict == SingleTour.Verdict.YES) {
      int[] tour = new int[graph.vertexCount()];
      System.arraycopy(search.order(), 0, tour, 1, tasks.size());
      tour[graph.sink()] = graph.sink();
      best.offer(tour);
    }
    return verdict != SingleTour.Verdict.NO;
  }

  /** The rounds that were begun. */
  public long rounds() {
    return rounds;
  }

  /** The labels that the exact programme extended. */
  public long labels() {
    return labels;
  }

  /** The elementary steps of the relaxation. */
  public long work() {
    return work;
  }
}
