package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Labeling in one direction. The main resource is cut into slices; slice by slice, each vertex
 * pulls the labels that arrive in it from its predecessors and keeps the undominated ones as a
 * bucket. A vertex's labels thus stay in cache while they are compared, and none is ever deleted.
 *
 * <p>Over an arc shorter than a slice a label may be made after its slice has passed. It then joins
 * a later bucket, which costs a little dominance and nothing else: every test reads the levels.
 */
final class Sweep {
  final Direction direction;
  final Buckets[] buckets;
  private final Deadlines deadlines;
  private final Arena arena;
  private final Round round;
  private final Shape shape;
  private final Label probe;
  private final long[] alive;

  /** The steps that may still bring labels to v stand from first[v] up to this. */
  private final int[] openEnd;

  /** Every label that existed at a step's last pull and arrives below this level was pulled. */
  private long reached = Long.MIN_VALUE / 2;

  private long workLimit;
  private long bytes;
  private long labelCount;
  private long made;
  private boolean opened;
  private Buckets @Nullable [] opposite;
  private double gap;

  Sweep(Direction direction, Deadlines deadlines, Arena arena, Round round) {
    this.direction = direction;
    this.deadlines = deadlines;
    this.arena = arena;
    this.round = round;
    shape = round.shape();
    workLimit = round.workLimit();
    probe = new Label(shape);
    alive = new long[shape.counters.words];
    bytes = arena.clear(direction.arc.length, shape.stride, round.byteLimit());
    buckets = arena.buckets;
    openEnd = new int[buckets.length];
    for (int vertex = 0; vertex < buckets.length; vertex++) {
      openEnd[vertex] = direction.first[vertex];
      for (int step = direction.first[vertex]; step < direction.first[vertex + 1]; step++) {
        if (vertex != direction.goal
            && round.arcCosts()[direction.arc[step]] < Double.POSITIVE_INFINITY) {
          arena.open[openEnd[vertex]++] = step;
        }
      }
    }
    Labels root = arena.fronts[direction.origin].labels;
    direction.begin(shape, probe);
    root.add(probe, Labels.NO_PARENT);
    buckets[direction.origin].append(root);
  }

  LabelCounts counts() {
    return new LabelCounts(made, made - labelCount);
  }

  long work() {
    return probe.work;
  }

  /**
   * From now on, drops labels that cannot join one that the other has now for less than the gap.
   */
  void pruneAgainst(Sweep other, double newGap, long moreWork) {
    opposite = Arrays.stream(other.buckets).map(Buckets::snapshot).toArray(Buckets[]::new);
    gap = newGap;
    workLimit = probe.work + moreWork;
  }

  /** Makes all labels below a level. Returns false if work, memory or time ran out first. */
  boolean advance(long target) {
    long end = Math.min(target, direction.upper(Graph.MAIN, direction.goal) + 1);
    long start = direction.lower(Graph.MAIN, direction.origin);
    while (true) {
      long sliceEnd =
          Math.max(reached, Math.min(end, Math.max(reached, start) + round.sliceWidth()));
      long before = labelCount;
      for (int vertex = 0; vertex < buckets.length; vertex++) {
        if (openEnd[vertex] > direction.first[vertex]
            && direction.lower(Graph.MAIN, vertex) < sliceEnd) {
          long workBefore = probe.work;
          fill(vertex, sliceEnd);
          if (probe.work > workLimit || bytes + arena.sieve.bytes() > round.byteLimit()) {
            return false;
          }
          if (probe.work >> 16 != workBefore >> 16 && round.stop().requested()) {
            return false;
          }
        }
      }
      reached = sliceEnd;
      if (sliceEnd >= end && labelCount == before) {
        return !round.stop().requested();
      }
    }
  }

  private void fill(int vertex, long sliceEnd) {
    opened = false;
    int[] open = arena.open;
    int kept = direction.first[vertex];
    probe.work += (long) Work.ARC * (openEnd[vertex] - kept);
    for (int i = kept, end = openEnd[vertex]; i < end; i++) {
      int step = open[i];
      if (direction.floor[step] >= sliceEnd || pull(step, vertex, sliceEnd)) {
        open[kept++] = step;
      }
    }
    openEnd[vertex] = kept;
    if (opened) {
      Labels bucket = arena.sieve.sift(round, probe);
      if (bucket.size > 0) {
        Front front = arena.fronts[vertex];
        bytes -= front.bytes() + buckets[vertex].labels.bytes();
        buckets[vertex].append(bucket);
        front.merge(bucket);
        bytes += front.bytes() + buckets[vertex].labels.bytes();
        labelCount += bucket.size;
      }
    }
  }

  /** Pulls what arrives over a step below the slice's end. Returns whether more may come. */
  private boolean pull(int step, int vertex, long sliceEnd) {
    Buckets source = buckets[direction.from[step]];
    long limit = direction.limit[step];
    long highest = Math.min(limit, sliceEnd - 1 - direction.use[step]);
    int next = arena.cursor[step];
    int seen = arena.seen[step];
    for (int b = next; b < source.count && source.floor[b] <= highest; b++) {
      long lowest = b < seen ? reached - direction.use[step] : Long.MIN_VALUE;
      if (lowest <= Math.min(highest, source.ceiling[b])) {
        extend(source, b, lowest, highest, step, vertex);
      }
      if (b == next && (source.ceiling[b] <= highest || highest == limit)) {
        next++;
      }
    }
    arena.cursor[step] = next;
    arena.seen[step] = source.count;
    if (direction.from[step] == direction.origin) {
      return next == 0;
    }
    // Late labels may still turn up at any level, unless every arc spans a whole slice.
    return highest < limit || !round.inOrder();
  }

  private void extend(Buckets source, int bucket, long lowest, long highest, int step, int vertex) {
    if (!opened) {
      open(vertex);
    }
    Sieve sieve = arena.sieve;
    Labels labels = source.labels;
    double arcCost = round.arcCosts()[direction.arc[step]];
    Buckets others = opposite == null ? null : opposite[vertex];
    double cap = Double.POSITIVE_INFINITY;
    if (others != null) {
      cap = gap - others.bound(direction.arrival(step, Math.max(lowest, source.floor[bucket])));
    }
    for (int i = source.start[bucket], end = source.start[bucket + 1]; i < end; i++) {
      double cost = labels.cost[i] + arcCost;
      if (cost >= cap || cost >= sieve.costCap) {
        return;
      }
      long level = labels.level[i];
      if (level < lowest
          || level > highest
          || !direction.cross(shape, labels, i, step, vertex, arcCost, probe)) {
        continue;
      }
      probe.work += Work.EXTENSION;
      if (others != null && others.join(shape, vertex, probe, gap, true) >= gap) {
        continue;
      }
      if (!shape.visit(direction.forward, vertex, probe)) {
        continue;
      }
      for (int word = 0; word < alive.length; word++) {
        probe.rest[shape.countersAt + word] &= alive[word];
      }
      made++;
      if (!sieve.isDominated(round, probe)) {
        sieve.add(round, probe, Labels.address(direction.from[step], i));
      }
    }
  }

  /** Starts a bucket, and finds the counters whose state some arc from here can still carry on. */
  private void open(int vertex) {
    opened = true;
    long least = direction.lower(Graph.MAIN, vertex);
    least = round.inOrder() ? Math.max(least, reached) : least;
    long outOfReach = round.stage().plainDominance() ? 0 : deadlines.outOfReach(vertex, least);
    arena.sieve.open(round, vertex, arena.fronts[vertex], outOfReach);
    Arrays.fill(alive, round.stage().plainDominance() ? -1 : 0);
    if (alive.length == 0 || round.stage().plainDominance()) {
      return;
    }
    Graph graph = direction.graph;
    boolean forward = direction.forward;
    int end = forward ? graph.firstOut(vertex + 1) : graph.firstIn(vertex + 1);
    for (int i = forward ? graph.firstOut(vertex) : graph.firstIn(vertex); i < end; i++) {
      int arc = forward ? i : graph.inArc(i);
      if (least
          <= (forward ? graph.latest(arc) : -graph.earliest(arc) - graph.use(Graph.MAIN, arc))) {
        for (int word = 0; word < alive.length; word++) {
          alive[word] |= shape.counters.kept[arc * alive.length + word];
        }
      }
    }
  }

  /** The vertices from a label back to the origin. */
  int[] trace(int vertex, int index) {
    int length = 0;
    long start = Labels.address(vertex, index);
    for (long at = start; at != Labels.NO_PARENT; at = parent(at)) {
      length++;
    }
    int[] vertices = new int[length];
    length = 0;
    for (long at = start; at != Labels.NO_PARENT; at = parent(at)) {
      vertices[length++] = (int) (at >> 32);
    }
    return vertices;
  }

  private long parent(long address) {
    return buckets[(int) (address >> 32)].labels.parent[(int) address];
  }
}
